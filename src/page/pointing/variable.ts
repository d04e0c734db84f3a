import { answer } from '../ground/calls.ts';
import { getRootNode, hostOf, rootMode } from '../ground/dom.ts';
import { stopping } from '../ground/lifetime.ts';
import { bare, defineProperty, deref, getOwnPropertyDescriptor } from '../ground/natives.ts';
import { placedElement } from './elements.ts';

const NAME = '$ce';

const { deleteProperty } = Reflect;

let held: WeakRef<Element> | undefined;

const read = (): unknown => held && deref(held);

/** A page that assigns to the name gets an ordinary global, as it would have without us. */
function yieldToPage(value: unknown): void {
  defineProperty(window, NAME, bare({ value, writable: true, enumerable: true, configurable: true }));
}

function remove(): void {
  held = undefined;
  if (getOwnPropertyDescriptor(window, NAME)?.get === read) deleteProperty(window, NAME);
}

function isInClosedRoot(node: Node): boolean {
  const root = getRootNode(node);
  const host = hostOf(root);
  return !!host && (rootMode(root as ShadowRoot) === 'closed' || isInClosedRoot(host));
}

export function serveVariable(): void {
  stopping.on(remove);
  answer('setVariable', ({ element: id, explicit }) => {
    remove();
    const element = id === null ? undefined : placedElement(id);
    if (!element || (!explicit && isInClosedRoot(element))) return null;
    if (NAME in window) throw new Error(`The page has a global named ${NAME} of its own.`);
    held = new WeakRef(element);
    defineProperty(window, NAME, bare({ get: read, set: yieldToPage, configurable: true }));
    return null;
  });
}
