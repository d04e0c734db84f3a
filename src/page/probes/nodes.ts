import { isElement, localName, parentOrHost } from '../ground/dom.ts';
import { knownRecord, type ElementRecord } from '../record/elements.ts';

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
