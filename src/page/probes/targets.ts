import { isElement, isNode } from '../ground/dom.ts';
import { getPrototypeOf, ownValue } from '../ground/natives.ts';
import { functionName } from '../record/preview.ts';
import { describeNode } from './nodes.ts';

export const classNameOf = (target: object): string =>
  functionName(ownValue(getPrototypeOf(target) ?? {}, 'constructor')) || 'EventTarget';

/** For a message, such as `window` or `<form>`. */
export function describeTarget(target: object): string {
  if (target === window) return '`window`';
  if (target === document) return '`document`';
  return isNode(target) && isElement(target) ? describeNode(target) : `its \`${classNameOf(target)}\``;
}
