import { getAttributeNames } from '../ground/dom.ts';
import { hasOwn } from '../ground/natives.ts';

/** Angular runs components of its own on hyphenated tags, which it marks and never defines. */
export const isClaimedByFramework = (element: Element): boolean =>
  hasOwn(element, '__ngContext__') ||
  getAttributeNames(element).some((name) => /^(_ng(host|content)-|ng-version$)/.test(name));
