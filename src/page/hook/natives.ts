// Taken before the page's first script, because pages replace anything.

export const { apply, defineProperty, deleteProperty, get, getOwnPropertyDescriptor, getPrototypeOf, ownKeys, set } =
  Reflect;
export const { freeze, setPrototypeOf } = Object;

/** The agent sees these in place of whatever the page has put under the same names. */
export const globals = {
  // A dictionary is cheaper to make than an object with a shape of its own.
  __proto__: null,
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
  customElements,
};

/** Without a prototype, a descriptor or proxy handler picks up nothing that the page adds to `Object.prototype`. */
export const bare = <Value extends object>(value: Value): Value => setPrototypeOf(value, null);

export const uncurry = <This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
): ((self: This, ...args: Args) => Result) => Function.prototype.call.bind(method) as never;

export const sourceOf = uncurry(Function.prototype.toString);
export const trySetPrototypeOf = Reflect.setPrototypeOf;
export const startsWith = uncurry(String.prototype.startsWith);
export const endsWith = uncurry(String.prototype.endsWith);
export const isPrototypeOf = uncurry(Object.prototype.isPrototypeOf);
export const functionPrototype: object = Function.prototype;

const { get: weakGet, set: weakSet } = WeakMap.prototype;

/** A `WeakMap` that keeps working, and keeps its contents to itself, when the page replaces the methods. */
export function privateWeakMap<Key extends object, Value>(): Pick<WeakMap<Key, Value>, 'get' | 'set'> {
  const map = new WeakMap<Key, Value>();
  return { get: weakGet.bind(map), set: weakSet.bind(map) };
}
