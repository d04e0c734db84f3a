import { getter, isElement, localName, nodeType, parentOrHost, TEXT_NODE } from '../../agent/dom.ts';
import { knownRecord, type ElementRecord } from '../../record/elements.ts';

export const textContent = getter<Node, string>('Node.textContent');

/** An element, or text that is more than white space. Needs the original built-ins. */
export const isContent = (node: Node): boolean =>
  isElement(node) || (nodeType(node) === TEXT_NODE && /\S/.test(textContent(node)));

export const describeNode = (node: Node): string => (isElement(node) ? `\`<${localName(node)}>\`` : 'text');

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
