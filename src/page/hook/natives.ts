// Taken before the page's first script, because pages replace anything.

export const { apply, defineProperty, deleteProperty, get, getOwnPropertyDescriptor, getPrototypeOf, ownKeys, set } =
  Reflect;
export const { getOwnPropertyDescriptors, setPrototypeOf } = Object;

/** The agent sees these in place of whatever the page has put under the same names. */
export const globals = {
  Array,
  Error,
  JSON,
  Map,
  Math,
  Number,
  Object,
  Proxy,
  Reflect,
  RegExp,
  Set,
  String,
  Symbol,
  WeakMap,
  WeakRef,
  WeakSet,
  CustomEvent,
  SubmitEvent,
  MutationObserver,
  TextDecoder,
  Uint8Array,
  Float64Array,
  setTimeout: setTimeout.bind(window),
  clearTimeout: clearTimeout.bind(window),
  now: performance.now.bind(performance),
  timeOrigin: performance.timeOrigin,
  customElements,
};

/** What recording and the tree need. Each interface named here costs every frame its set-up, so the list is short. */
const DOM_MEMBERS = {
  EventTarget: 'addEventListener removeEventListener dispatchEvent',
  CustomEvent: 'detail',
  SubmitEvent: 'submitter',
  Node: 'nodeType parentNode isConnected getRootNode ownerDocument',
  Element:
    'localName shadowRoot firstElementChild lastElementChild previousElementSibling nextElementSibling ' +
    'getAttribute getAttributeNS matches querySelectorAll',
  MutationObserver: 'observe takeRecords disconnect',
  CustomElementRegistry: 'get',
};

/** Descriptors by `Interface.member`. */
export const domMembers: Record<string, PropertyDescriptor | undefined> = setPrototypeOf({}, null);
for (const [owner, members] of Object.entries(DOM_MEMBERS)) {
  const { prototype } = get(window, owner) as { prototype: object };
  for (const member of members.split(' '))
    domMembers[`${owner}.${member}`] = getOwnPropertyDescriptor(prototype, member);
}

/** Without a prototype, a descriptor or proxy handler picks up nothing that the page adds to `Object.prototype`. */
export const bare = <Value extends object>(value: Value): Value => setPrototypeOf(value, null);

export const uncurry = <This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
): ((self: This, ...args: Args) => Result) => Function.prototype.call.bind(method) as never;

export const sourceOf = uncurry(Function.prototype.toString);
export const trySetPrototypeOf = Reflect.setPrototypeOf;
export const startsWith = uncurry(String.prototype.startsWith);
export const includes = uncurry(String.prototype.includes);
export const endsWith = uncurry(String.prototype.endsWith);
export const isPrototypeOf = uncurry(Object.prototype.isPrototypeOf);
export const functionPrototype: object = Function.prototype;

const { get: weakGet, set: weakSet } = WeakMap.prototype;

/** A `WeakMap` that keeps working, and keeps its contents to itself, when the page replaces the methods. */
export function privateWeakMap<Key extends object, Value>(): Pick<WeakMap<Key, Value>, 'get' | 'set'> {
  const map = new WeakMap<Key, Value>();
  return { get: weakGet.bind(map), set: weakSet.bind(map) };
}
