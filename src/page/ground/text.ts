import { getter, isElement, nodeType, TEXT_NODE } from './dom.ts';

export const nodeText = getter<Node, string>('CharacterData.data');

/** Text that is only white space. Needs the original built-ins. */
export const isBlank = (node: Node): boolean => nodeType(node) === TEXT_NODE && !/\S/.test(nodeText(node));

/** An element, or text that is not blank. */
export const isContent = (node: Node): boolean => isElement(node) || (nodeType(node) === TEXT_NODE && !isBlank(node));
