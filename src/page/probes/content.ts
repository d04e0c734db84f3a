import {
  firstChild,
  getter,
  isElement,
  localName,
  method,
  nextSibling,
  nodeType,
  querySelectorAll,
  queryRoot,
  TEXT_NODE,
} from '../ground/dom.ts';
import { isContent, nodeText } from '../ground/text.ts';
import { shadowRootOf } from '../watch/observers.ts';
import { itemsOf, queryDocument } from './dom-members.ts';

// What an element shows. All of this needs the original built-ins.

const DOCUMENT_NODE = 9;
const MOST_NODES = 500;
const UNSHOWN = /^(style|script|link|template)$/;

const elementMarkup = getter<Node, string>('Element.innerHTML');
const rootMarkup = getter<Node, string>('ShadowRoot.innerHTML');
const firstInElement = method<(element: Node, selector: string) => Element | null>('Element.querySelector');
const firstInFragment = method<(root: Node, selector: string) => Element | null>('DocumentFragment.querySelector');

/** Where the element renders: its shadow root, or else itself. */
export const viewOf = (element: Element): Node => shadowRootOf(element) ?? element;

/** For an element or a shadow root, as is `findIn`. Both are safe inside the page's calls. */
export const markupIn = (parent: Node): string => (isElement(parent) ? elementMarkup : rootMarkup)(parent);

export const findIn = (parent: Node, selector: string): Element | null =>
  (isElement(parent) ? firstInElement : firstInFragment)(parent, selector);

/** The first few hundred matches in an element, a shadow root or a document. */
export function findAllIn(parent: Node, selector: string, most = MOST_NODES): Element[] {
  const query = isElement(parent) ? querySelectorAll : nodeType(parent) === DOCUMENT_NODE ? queryDocument : queryRoot;
  return itemsOf(query(parent as never, selector), most);
}

export function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  for (let node = firstChild(parent); node && children.length < MOST_NODES; node = nextSibling(node))
    children.push(node);
  return children;
}

const mayShow = (node: Node): boolean => isContent(node) && !(isElement(node) && UNSHOWN.test(localName(node)));

/** The children that could show something. */
export const shownChildren = (parent: Node): Node[] => childrenOf(parent).filter(mayShow);

/** The first few hundred nodes below that could show something, in tree order. */
function shownNodes(parent: Node, nodes: Node[] = []): Node[] {
  for (let node = firstChild(parent); node && nodes.length < MOST_NODES; node = nextSibling(node)) {
    if (!mayShow(node)) continue;
    nodes.push(node);
    shownNodes(node, nodes);
  }
  return nodes;
}

export const shownTexts = (parent: Node): Node[] => shownNodes(parent).filter((node) => nodeType(node) === TEXT_NODE);

/** Without style sheets, and with white space folded. */
export const shownText = (parent: Node): string =>
  shownTexts(parent).map(nodeText).join(' ').replace(/\s+/g, ' ').trim();

/** For a message. */
export const excerpt = (text: string): string =>
  (text.length > 40 ? `${text.slice(0, 40)}…` : text).replaceAll('`', "'");
