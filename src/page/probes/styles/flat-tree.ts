import {
  assignedElements,
  assignedSlot,
  getAttribute,
  getRootNode,
  hostOf,
  isElement,
  listLength,
  localName,
  matches,
  method,
  parentNode,
  queryRoot,
  querySelectorAll,
} from '../../ground/dom.ts';
import { shadowRootOf } from '../../watch/observers.ts';

const MOST_FOUND = 300;
const MOST_ROOTS = 40;

const queryDocument = method<(document: Node, selector: string) => NodeListOf<Element>>('Document.querySelectorAll');

/** The first few hundred matches in a document, a shadow root or an element. None if the selector is not valid. */
export function selectIn(scope: Node, selector: string): Element[] {
  try {
    const query = isElement(scope) ? querySelectorAll : hostOf(scope) ? queryRoot : queryDocument;
    const found = query(scope as never, selector);
    return Array.from({ length: Math.min(listLength(found), MOST_FOUND) }, (_, i) => found[i]!);
  } catch {
    return [];
  }
}

/** False if the selector is not valid. */
export function fits(element: Element, selector: string): boolean {
  try {
    return matches(element, selector || '*');
  } catch {
    return false;
  }
}

export function parentElementOf(node: Node): Element | undefined {
  const parent = parentNode(node);
  return parent && isElement(parent) ? parent : undefined;
}

/** The host of the shadow tree that the node is in. */
export const hostAround = (node: Node): Element | undefined => hostOf(getRootNode(node));

/** The slot that takes the element, in a closed root too. */
export function slotOf(element: Element): Element | undefined {
  const parent = parentElementOf(element);
  const root = parent && shadowRootOf(parent);
  if (!root) return undefined;
  return assignedSlot(element) ?? selectIn(root, 'slot').find((slot) => assignedElements(slot).includes(element));
}

/** The parent as the page is rendered. */
export const flatParent = (element: Element): Element | undefined =>
  slotOf(element) ?? parentElementOf(element) ?? hostAround(element);

export function flatAncestors(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let next = flatParent(element); next; next = flatParent(next)) ancestors.push(next);
  return ancestors;
}

/** The tree that the node is in, and those around it, up to the document. */
export function scopesAround(node: Node): Node[] {
  const host = hostAround(node);
  return [getRootNode(node), ...(host ? scopesAround(host) : [])];
}

/** A shadow root and the first few dozen inside it, outermost first. */
export function rootsWithin(root: ShadowRoot): ShadowRoot[] {
  const roots = [root];
  for (let i = 0; i < roots.length && roots.length < MOST_ROOTS; i++) {
    roots.push(...selectIn(roots[i]!, '*').flatMap((element) => shadowRootOf(element) ?? []));
  }
  return roots.slice(0, MOST_ROOTS);
}

export const tokensOf = (element: Element, attribute: string): string[] =>
  getAttribute(element, attribute)?.match(/\S+/g) ?? [];

/** For a message, such as `<div id="list">`. */
export function describeElement(element: Element): string {
  const [id, [name]] = [getAttribute(element, 'id'), tokensOf(element, 'class')];
  const tag = localName(element);
  // Ids and classes of custom elements vary from one instance to the next, and would split one finding into many.
  const detail = tag.includes('-') ? '' : name ? ` class="${name}"` : id && !/\d/.test(id) ? ` id="${id}"` : '';
  return `\`<${tag}${detail}>\``;
}

/** For a message, such as "the document". */
export function describeScope(scope: Node): string {
  const host = hostOf(scope);
  return host ? `the shadow root of \`<${localName(host)}>\`` : 'the document';
}
