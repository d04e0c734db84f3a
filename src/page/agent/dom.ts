import type { AnyFunction } from '../hook/types.ts';
import { get, getOwnPropertyDescriptor, isPrototypeOf, uncurry } from './natives.ts';

// DOM members as plain functions, since an element's class, a form's fields or the page may override any of them.

function descriptorOf(member: `${string}.${string}`): PropertyDescriptor | undefined {
  const [owner, key] = member.split('.') as [string, string];
  const prototype = (get(window, owner) as { prototype?: object } | undefined)?.prototype;
  return hook.domMember(owner, key) ?? (prototype && getOwnPropertyDescriptor(prototype, key));
}

const missing: AnyFunction = () => undefined;

/** `getter<Node, boolean>('Node.isConnected')`. Gives undefined in a browser without it. Call it as a module loads. */
export const getter = <Self, Value>(member: `${string}.${string}`): ((self: Self) => Value) =>
  uncurry(descriptorOf(member)?.get ?? missing) as never;

/** `method<(self: Element, name: string) => boolean>('Element.hasAttribute')`. Otherwise like `getter`. */
export const method = <Signature>(member: `${string}.${string}`): Signature =>
  uncurry((descriptorOf(member)?.value as AnyFunction | undefined) ?? missing) as Signature;

export const ELEMENT_NODE = 1;
export const FRAGMENT_NODE = 11;

export const nodeType = getter<Node, number>('Node.nodeType');
export const parentNode = getter<Node, Node | null>('Node.parentNode');
export const isConnected = getter<Node, boolean>('Node.isConnected');
export const ownerDocument = getter<Node, Document | null>('Node.ownerDocument');
export const getRootNode = method<(node: Node, options?: GetRootNodeOptions) => Node>('Node.getRootNode');

export const localName = getter<Element, string>('Element.localName');
export const openShadowRoot = getter<Element, ShadowRoot | null>('Element.shadowRoot');
export const firstElementChild = getter<Element, Element | null>('Element.firstElementChild');
export const lastElementChild = getter<Element, Element | null>('Element.lastElementChild');
export const previousElementSibling = getter<Element, Element | null>('Element.previousElementSibling');
export const nextElementSibling = getter<Element, Element | null>('Element.nextElementSibling');
export const getAttribute = method<(element: Element, name: string) => string | null>('Element.getAttribute');
export const getAttributeNames = method<(element: Element) => string[]>('Element.getAttributeNames');
export const hasAttributes = method<(element: Element) => boolean>('Element.hasAttributes');
export const hasChildNodes = method<(node: Node) => boolean>('Node.hasChildNodes');
export const matches = method<(element: Element, selector: string) => boolean>('Element.matches');
export const querySelectorAll =
  method<(element: Element, selector: string) => NodeListOf<Element>>('Element.querySelectorAll');
export const listLength = getter<NodeList, number>('NodeList.length');

export const documentElement = getter<Document, HTMLElement | null>('Document.documentElement');
export const readyState = getter<Document, DocumentReadyState>('Document.readyState');

export const rootHost = getter<ShadowRoot, Element>('ShadowRoot.host');
export const rootMode = getter<ShadowRoot, ShadowRootMode>('ShadowRoot.mode');
export const firstInRoot = getter<ShadowRoot, Element | null>('DocumentFragment.firstElementChild');
export const lastInRoot = getter<ShadowRoot, Element | null>('DocumentFragment.lastElementChild');
export const queryRoot = method<(root: ShadowRoot, selector: string) => NodeListOf<Element>>(
  'DocumentFragment.querySelectorAll',
);
export const assignedElements = method<(slot: Element) => Element[]>('HTMLSlotElement.assignedElements');

export const eventType = getter<Event, string>('Event.type');
export const eventTarget = getter<Event, EventTarget | null>('Event.target');
export const eventDetail = getter<CustomEvent, unknown>('CustomEvent.detail');
type ListenerMethod = (target: EventTarget, type: string, listener: (event: never) => void, capture?: boolean) => void;
export const addEventListener = method<ListenerMethod>('EventTarget.addEventListener');
export const removeEventListener = method<ListenerMethod>('EventTarget.removeEventListener');
export const dispatchEvent = method<(target: EventTarget, event: Event) => boolean>('EventTarget.dispatchEvent');

export const observe =
  method<(observer: MutationObserver, node: Node, options: MutationObserverInit) => void>('MutationObserver.observe');
export const takeRecords = method<(observer: MutationObserver) => MutationRecord[]>('MutationObserver.takeRecords');
export const disconnect = method<(observer: MutationObserver) => void>('MutationObserver.disconnect');
export const mutationTarget = getter<MutationRecord, Node>('MutationRecord.target');

const shadowRootPrototype = ShadowRoot.prototype;

/** The host, if the node is a shadow root. */
export function hostOf(node: Node): Element | undefined {
  if (nodeType(node) !== FRAGMENT_NODE) return undefined;
  // A root made in another frame has that frame's prototype; only it needs the slow test.
  if (isPrototypeOf(shadowRootPrototype, node)) return rootHost(node as ShadowRoot);
  if (isPrototypeOf(Object.prototype, node)) return undefined;
  try {
    return rootHost(node as ShadowRoot);
  } catch {
    return undefined;
  }
}

/** Not in a detached tree, and not adopted by another document. */
export const isInDocument = (node: Node): boolean => isConnected(node) && ownerDocument(node) === document;
