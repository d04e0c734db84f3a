import {
  findAllIn,
  findListener,
  getAttribute,
  hostOf,
  isActive,
  knownRecord,
  type Listener,
  localName,
  parentOrHost,
  readProperty,
  typesAwaitedOn,
} from '../../kit.ts';

/** A listener on a node that is about to be replaced, or that is shown only as a copy. */
export interface Doomed {
  type: string;
  listener: Listener;
  /** How to know the node's successor. */
  likeness: string;
}

const likenessOf = (element: Element): string =>
  [localName(element), ...['id', 'class', 'name'].map((name) => getAttribute(element, name))].join(' ');

export function doomedIn(parent: Node): Doomed[] {
  return findAllIn(parent, '*').flatMap((element) =>
    typesAwaitedOn(element).flatMap((type) => {
      const listener = findListener(
        element,
        type,
        ({ mayBeGone, addedBy }) => !mayBeGone && addedBy !== knownRecord(element)?.id,
      );
      return listener && !knownRecord(element) ? { type, listener, likeness: likenessOf(element) } : [];
    }),
  );
}

function isHandled(start: Element, top: Node, type: string): boolean {
  for (let node: Node | undefined = start; node; node = node === top ? undefined : parentOrHost(node)) {
    if (findListener(node, type)) return true;
  }
  return getAttribute(start, `on${type}`) !== null || !!readProperty(start, `on${type}`);
}

/** The nodes below the parent that took the place of the one with the listener, if none of them has one. */
export function deafSuccessors(parent: Node, { type, listener, likeness }: Doomed): Element[] {
  const successors = findAllIn(parent, '*').filter((element) => likenessOf(element) === likeness);
  const top = hostOf(parent) ?? parent;
  return !isActive(listener) || successors.some((each) => isHandled(each, top, type)) ? [] : successors;
}
