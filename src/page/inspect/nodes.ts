import { firstChild, listLength, nextSibling, queryRoot } from '../ground/dom.ts';

/** Nodes in one list that is sent to the panel. */
export const MOST_SHOWN = 50;
/** Nodes that one question looks at. */
const MOST_VISITED = 10_000;

export function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  for (let node = firstChild(parent); node && children.length < MOST_VISITED; node = nextSibling(node)) {
    children.push(node);
  }
  return children;
}

export const itemsOf = (list: NodeListOf<Element>): Element[] =>
  Array.from({ length: Math.min(listLength(list), MOST_VISITED) }, (_, index) => list[index]!);

export const findIn = (root: ShadowRoot, selector: string): Element[] => itemsOf(queryRoot(root, selector));
