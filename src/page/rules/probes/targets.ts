import { getPrototypeOf, isPrototypeOf, ownValue } from '../../agent/natives.ts';
import { functionName } from '../../record/preview.ts';
import { describeNode, isElement } from './nodes.ts';

const nodePrototype = Node.prototype;

export const isNode = (target: object): target is Node => isPrototypeOf(nodePrototype, target);

export const classNameOf = (target: object): string =>
  functionName(ownValue(getPrototypeOf(target) ?? {}, 'constructor')) || 'EventTarget';

/** For a message, such as `window` or `<form>`. */
export function describeTarget(target: object): string {
  if (target === window) return '`window`';
  if (target === document) return '`document`';
  return isNode(target) && isElement(target) ? describeNode(target) : `its \`${classNameOf(target)}\``;
}
