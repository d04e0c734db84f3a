import {
  assignedNodes,
  assignedSlot,
  getAttribute,
  getRootNode,
  hostOf,
  isElement,
  isSlot,
  listLength,
  localName,
  parentNode,
  parentOrHost,
  queryRoot,
  rootMode,
  slotAssignment,
} from '../ground/dom.ts';
import { knownRecord, type ElementRecord } from '../record/elements.ts';
import { shadowRootOf } from '../watch/observers.ts';

// All of this is safe inside the page's calls.

const MOST_SLOTS = 300;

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

export function parentElementOf(node: Node): Element | undefined {
  const parent = parentNode(node);
  return parent && isElement(parent) ? parent : undefined;
}

/** The host of the shadow tree that the node is in. */
export const hostAround = (node: Node): Element | undefined => hostOf(getRootNode(node));

/** The slot that takes the element. Unlike `assignedSlot`, it finds one in a closed root too. */
export function slotOf(element: Element): Element | undefined {
  const parent = parentElementOf(element);
  const root = parent && shadowRootOf(parent);
  if (!root) return undefined;
  if (rootMode(root) === 'open') return assignedSlot(element) ?? undefined;
  const slots = queryRoot(root, 'slot');
  // Listing a slot's nodes for each of them would take quadratic time, so names are tried first.
  const name = slotAssignment(root) === 'manual' ? undefined : (getAttribute(element, 'slot') ?? '');
  for (let i = 0; i < listLength(slots) && i < MOST_SLOTS; i++) {
    const slot = slots[i]!;
    if (!isSlot(slot)) continue;
    if (name === (getAttribute(slot, 'name') ?? '')) return slot;
    const nodes = name === undefined ? assignedNodes(slot) : [];
    for (let at = 0; at < nodes.length; at++) if (nodes[at] === element) return slot;
  }
  return undefined;
}
