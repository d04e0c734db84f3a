import {
  assignedNodes,
  firstChild,
  getAttribute,
  isElement,
  isSlot,
  localName,
  nextSibling,
  nodeType,
  TEXT_NODE,
} from '../ground/dom.ts';
import { nodeText } from '../ground/text.ts';
import type { ElementRecord } from '../record/elements.ts';
import { shadowRootOf } from '../watch/observers.ts';

const NAMING = ['label', 'aria-label', 'name'];
const TELLING = ['title', 'placeholder', 'href', 'src'];
const UNSEEN = /^(?:style|script|template|link)$/;
const MOST_NODES = 100;
const MOST_TEXTS = 4;
const LONGEST = 60;

const tidy = (text: string): string =>
  text
    .slice(0, 10 * LONGEST)
    .trim()
    .replace(/\s+/g, ' ')
    .slice(0, LONGEST);

/** The first texts as the element is rendered. With `deep` off, only those that it holds directly. */
function textsIn(element: Element, deep: boolean): string[] {
  const texts: string[] = [];
  let left = MOST_NODES;
  const isDone = (): boolean => left <= 0 || texts.length >= MOST_TEXTS;
  const visitChildren = (parent: Node): void => {
    for (let child = firstChild(parent); child && !isDone(); child = nextSibling(child)) visit(child);
  };
  function visit(node: Node): void {
    left--;
    const text = nodeType(node) === TEXT_NODE && tidy(nodeText(node));
    if (text) texts.push(text);
    if (!deep || !isElement(node) || UNSEEN.test(localName(node))) return;
    const assigned = isSlot(node) ? assignedNodes(node) : [];
    if (!assigned.length) visitChildren(shadowRootOf(node) ?? node);
    for (let i = 0; i < assigned.length && !isDone(); i++) visit(assigned[i]!);
  }
  visitChildren((deep && shadowRootOf(element)) || element);
  return texts;
}

/** The best first. */
function candidatesOf(element: Element, deep: boolean): string[] {
  const values = (names: string[]): string[] => names.map((name) => tidy(getAttribute(element, name) ?? ''));
  return [...values(NAMING), ...textsIn(element, deep), ...values(['value', ...TELLING])].filter(Boolean);
}

/** The label, name, text or value that the fewest of the element's neighbours of the same tag have too. */
export function rowHintOf(record: ElementRecord | undefined): string {
  if (!record || record.holdsFrame) return '';
  const { element, previousSibling, nextSibling: next } = record;
  const twins = [previousSibling, next].flatMap((each) =>
    each && localName(each.element) === localName(element) ? each.element : [],
  );
  // A container's first text belongs to one of the rows below it.
  const own = candidatesOf(element, twins.length > 0 || !record.firstChild);
  const others = twins.map((twin) => candidatesOf(twin, true));
  const sharers = (text: string): number => others.filter((texts) => texts.includes(text)).length;
  return own.toSorted((a, b) => sharers(a) - sharers(b))[0] ?? '';
}
