import type { RuleContext, RuleMeta } from '../../kit.ts';
import { watchGivenChildren } from './children.ts';
import { watchDeclarativeRoots } from './declarative.ts';
import { watchRenderedContent } from './rendered.ts';
import { watchRereadChildren } from './reread.ts';

export const meta: RuleMeta = {
  id: 'lost-content',
  severity: 'warning',
  title: 'Content is destroyed',
  theme: 'content',
  ofUse: true,
  needsLoad: true,
};

export function create(context: RuleContext): void {
  watchDeclarativeRoots(context);
  watchGivenChildren(context);
  watchRereadChildren(context);
  watchRenderedContent(context);
}
