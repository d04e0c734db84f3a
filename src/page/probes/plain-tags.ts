import { getAttributeNames, method } from '../ground/dom.ts';
import { hasOwn } from '../ground/natives.ts';

const computedStyle = window.getComputedStyle.bind(window);
const styleValue = method<(style: CSSStyleDeclaration, name: string) => string>('CSSStyleDeclaration.getPropertyValue');

/** For our own tasks: it may make the browser work out styles. */
export const displayOf = (element: Element): string => styleValue(computedStyle(element), 'display');

/** Angular runs components of its own on hyphenated tags, which it marks and never defines. */
export const isClaimedByFramework = (element: Element): boolean =>
  hasOwn(element, '__ngContext__') ||
  getAttributeNames(element).some((name) => /^(_ng(host|content)-|ng-version$)/.test(name));
