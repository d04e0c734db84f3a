import type { RuleMeta } from '../../protocol/rules.ts';
import { guarded } from '../ground/lifetime.ts';
import { contextOf, type RuleContext } from '../judge/context.ts';
import { answerJudgeNow } from '../judge/judge-now.ts';
import { watchSettling } from '../judge/settling.ts';

interface Rule {
  meta: RuleMeta;
  create: (context: RuleContext) => void;
}

const RULES = import.meta.glob<Rule>('./*/*/index.ts', { eager: true });

export function startRules(): void {
  for (const { meta, create } of Object.values(RULES)) guarded(() => create(contextOf(meta)));
  watchSettling();
  answerJudgeNow();
}
