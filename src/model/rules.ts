import { RULES } from '../protocol/rules.generated.ts';
import type { RuleMeta } from '../protocol/rules.ts';

export { RULES };

/** By theme. */
export const RULE_IDS = RULES.map(({ id }) => id);

/** Undefined for a rule of a later release, which a trace may name. */
export const ruleOf = (id: string): RuleMeta | undefined => RULES.find((rule) => rule.id === id);
