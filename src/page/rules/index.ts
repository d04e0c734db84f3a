import type { RuleId } from '../../protocol/rules.ts';
import { guarded } from '../agent/lifetime.ts';
import { builtinMisuse } from './builtin-misuse.ts';
import { callbackThrew } from './callback-threw.ts';
import { childrenNotParsed } from './children-not-parsed/index.ts';
import { constructorChangedHost } from './constructor-changed-host.ts';
import { constructorThrew } from './constructor-threw.ts';
import { definitionFailed } from './definition-failed.ts';
import { duplicatedOnReconnect } from './duplicated-on-reconnect/index.ts';
import { emptyTemplate } from './empty-template.ts';
import { lateCallback } from './late-callback.ts';
import { leakedListener } from './leaked-listener/index.ts';
import { neverDefined } from './never-defined.ts';
import { watchInstances } from './probes/instances.ts';
import { watchListeners } from './probes/listeners.ts';
import { watchPhases } from './probes/phases.ts';
import { renderedBeforeConnected } from './rendered-before-connected.ts';
import { watchSettling } from './settling.ts';
import { shadowedAccessor } from './shadowed-accessor.ts';
import { stringifiedAttribute } from './stringified-attribute.ts';
import { trappedEvent } from './trapped-event.ts';
import { unobservedAttribute } from './unobserved-attribute.ts';
import { unslottedContent } from './unslotted-content/index.ts';
import { updateLoop } from './update-loop/index.ts';

const RULE_STARTS: Record<RuleId, () => void> = {
  'constructor-threw': constructorThrew,
  'constructor-changed-host': constructorChangedHost,
  'callback-threw': callbackThrew,
  'children-not-parsed': childrenNotParsed,
  'rendered-before-connected': renderedBeforeConnected,
  'shadowed-accessor': shadowedAccessor,
  'late-callback': lateCallback,
  'unobserved-attribute': unobservedAttribute,
  'stringified-attribute': stringifiedAttribute,
  'update-loop': updateLoop,
  'duplicated-on-reconnect': duplicatedOnReconnect,
  'leaked-listener': leakedListener,
  'unslotted-content': unslottedContent,
  'empty-template': emptyTemplate,
  'trapped-event': trappedEvent,
  'never-defined': neverDefined,
  'definition-failed': definitionFailed,
  'builtin-misuse': builtinMisuse,
};

const PROBES = [watchSettling, watchListeners, watchInstances, watchPhases];

export function startRules(): void {
  for (const start of [...Object.values(RULE_STARTS), ...PROBES]) guarded(start);
}
