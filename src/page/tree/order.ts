import {
  assignedElements,
  firstElementChild,
  firstInRoot,
  getRootNode,
  hostOf,
  isElement,
  isSlot,
  lastElementChild,
  lastInRoot,
  listLength,
  nextElementSibling,
  parentNode,
  previousElementSibling,
  queryRoot,
} from '../ground/dom.ts';
import { SafeMap } from '../ground/natives.ts';
import { shadowRootOf, watchRoot } from '../watch/observers.ts';

/** A way to arrange all elements of a document and its shadow trees as one tree. */
export interface Order {
  parent(element: Element): Element | undefined;
  previous(element: Element): Element | undefined;
  last(element: Element): Element | undefined;
  /** A light child that its parent's shadow root does not show. */
  isUnslotted(element: Element): boolean;
}

function elementAbove(element: Element): Element | undefined {
  const parent = parentNode(element);
  if (!parent || isElement(parent)) return parent ?? undefined;
  const host = hostOf(parent);
  if (host) watchRoot(parent as ShadowRoot);
  return host;
}

function lastInShadow(node: Node | null): Element | undefined {
  const root = node && isElement(node) ? shadowRootOf(node) : undefined;
  return (root && lastInRoot(root)) ?? undefined;
}

/** An element's shadow tree, then its children. */
export const domOrder: Order = {
  parent: elementAbove,
  previous: (element) => previousElementSibling(element) ?? lastInShadow(parentNode(element)),
  last: (element) => lastElementChild(element) ?? lastInShadow(element),
  isUnslotted: () => false,
};

function siblingsFrom(first: Element | null): Element[] {
  const siblings: Element[] = [];
  for (let element = first; element; element = nextElementSibling(element)) siblings.push(element);
  return siblings;
}

/**
 * Children under the slots that show them, ahead of the fallback content; those that no slot takes come last under
 * their host. It remembers what it has looked up, so use one only while the page cannot run.
 */
export function renderedOrder(): Order {
  const places = new SafeMap<Element, { parent: Element; previous: Element | undefined; unslotted: boolean }>();
  const lastChildren = new SafeMap<Element, Element | undefined>();

  function arrange(parent: Element, children: Element[], unslottedFrom = Infinity): void {
    children.forEach((child, i) =>
      places.set(child, { parent, previous: children[i - 1], unslotted: i >= unslottedFrom }),
    );
    lastChildren.set(parent, children.at(-1));
  }

  /** Arranges the children of a host and of the slots in its shadow root. */
  function distribute(host: Element | undefined): void {
    const root = host && !lastChildren.has(host) && shadowRootOf(host);
    if (!root) return;
    const slots = queryRoot(root, 'slot');
    for (let i = 0; i < listLength(slots); i++) {
      const slot = slots[i]!;
      if (isSlot(slot)) arrange(slot, [...assignedElements(slot), ...siblingsFrom(firstElementChild(slot))]);
    }
    const shadow = siblingsFrom(firstInRoot(root));
    const unslotted = siblingsFrom(firstElementChild(host)).filter((child) => !places.has(child));
    arrange(host, [...shadow, ...unslotted], shadow.length);
  }

  const distributeFor = (element: Element): void =>
    distribute(isSlot(element) ? hostOf(getRootNode(element)) : element);

  function placeOf(element: Element): ReturnType<typeof places.get> {
    const parent = elementAbove(element);
    if (parent) distributeFor(parent);
    return places.get(element);
  }

  return {
    parent: (element) => placeOf(element)?.parent ?? elementAbove(element),
    previous(element) {
      const place = placeOf(element);
      return place ? place.previous : (previousElementSibling(element) ?? undefined);
    },
    last(element) {
      distributeFor(element);
      return lastChildren.has(element) ? lastChildren.get(element) : (lastElementChild(element) ?? undefined);
    },
    isUnslotted: (element) => !!placeOf(element)?.unslotted,
  };
}
