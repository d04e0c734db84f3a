import { ELEMENT_NODE, getter, hostOf, localName, nodeType, parentNode } from '../../agent/dom.ts';
import { knownRecord, type ElementRecord } from '../../record/elements.ts';

export const TEXT_NODE = 3;

export const firstChild = getter<Node, Node | null>('Node.firstChild');
export const lastChild = getter<Node, Node | null>('Node.lastChild');
export const nextSibling = getter<Node, Node | null>('Node.nextSibling');
export const previousSibling = getter<Node, Node | null>('Node.previousSibling');
export const textContent = getter<Node, string>('Node.textContent');
export const addedNodes = getter<MutationRecord, NodeList>('MutationRecord.addedNodes');
export const removedNodes = getter<MutationRecord, NodeList>('MutationRecord.removedNodes');

export const isElement = (node: Node): node is Element => nodeType(node) === ELEMENT_NODE;

/** An element, or text that is more than white space. Needs the original built-ins. */
export const isContent = (node: Node): boolean =>
  isElement(node) || (nodeType(node) === TEXT_NODE && /\S/.test(textContent(node)));

export const describeNode = (node: Node): string => (isElement(node) ? `\`<${localName(node)}>\`` : 'text');

/** The parent, or for a shadow root its host. */
export const parentOrHost = (node: Node): Node | undefined => parentNode(node) ?? hostOf(node);

/** Also true for the ancestor itself, and across shadow roots. */
export function isWithin(start: Node, ancestor: Node): boolean {
  for (let node: Node | undefined = start; node; node = parentOrHost(node)) if (node === ancestor) return true;
  return false;
}

/** The nearest defined custom element at or around the node. */
export function recordAround(start: Node): ElementRecord | undefined {
  for (let node: Node | undefined = start; node; node = parentOrHost(node)) {
    const record = knownRecord(node);
    if (record?.definition) return record;
  }
  return undefined;
}
