import type { RuleMeta } from '../../protocol/rules.ts';
import { guarded } from '../ground/lifetime.ts';
import { contextOf, type RuleContext } from '../judge/context.ts';
import { answerJudgeNow } from '../judge/judge-now.ts';
import { watchSettling } from '../judge/settling.ts';

// By name: for a whole module, the bundler makes an object in a way that a polluted `Object.prototype` breaks.
const METAS = import.meta.glob<RuleMeta>('./*/*/index.ts', { eager: true, import: 'meta' });
const CREATORS = import.meta.glob<(context: RuleContext) => void>('./*/*/index.ts', { eager: true, import: 'create' });

export function startRules(): void {
  for (const [path, create] of Object.entries(CREATORS)) guarded(() => create(contextOf(METAS[path]!)));
  watchSettling();
  answerJudgeNow();
}
