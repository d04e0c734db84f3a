import type { RuleContext, RuleMeta } from '../../kit.ts';
import { watchContent } from './content.ts';
import { watchRepeatedListeners } from './listeners.ts';

export const meta: RuleMeta = {
  id: 'duplicated-on-reconnect',
  severity: 'warning',
  title: 'Duplicated on reconnect',
  theme: 'lifetime',
};

export function create(context: RuleContext): void {
  watchContent(context);
  watchRepeatedListeners(context);
}
