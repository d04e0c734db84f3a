import {
  apply,
  bare,
  defineProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  LONGEST_CHAIN,
  SafeWeakSet,
  uncurry,
} from '../ground/natives.ts';

const weakMapPrototype = WeakMap.prototype;
const elementPrototype = HTMLElement.prototype;
const getInWeakMap = uncurry(weakMapPrototype.get) as (map: unknown, key: unknown) => unknown;
const FOUND = new Error('The lookup has been seen.');

/** The first `WeakMap` that the method asks about the element. The method is stopped there, and so does nothing. */
function mapAskedBy(method: Function, element: Element): unknown {
  const original = getOwnPropertyDescriptor(weakMapPrototype, 'get');
  let asked: unknown;
  function get(this: unknown, key: unknown): unknown {
    if (key !== element) return getInWeakMap(this, key);
    // oxlint-disable-next-line no-this-alias
    asked ??= this;
    throw FOUND;
  }
  if (!original?.writable || !defineProperty(weakMapPrototype, 'get', bare({ value: get }))) return undefined;
  try {
    apply(method, element, []);
  } catch {
    // It has been stopped.
  } finally {
    defineProperty(weakMapPrototype, 'get', bare(original));
  }
  return asked;
}

/**
 * For a library that keeps what it knows of each element in a `WeakMap` that it does not export. A page has one such map
 * for each copy of the library. Safe inside the page's calls.
 */
export class PrivateMaps {
  readonly #maps: unknown[] = [];
  readonly #searched = new SafeWeakSet<object>();
  readonly #readerOn: (prototype: object) => unknown;

  /** `readerOn` gives a prototype's own method or getter that begins by looking into the map, if it has one. */
  constructor(readerOn: (prototype: object) => unknown) {
    this.#readerOn = readerOn;
  }

  get(key: unknown): unknown {
    for (let i = 0; i < this.#maps.length; i++) {
      const value = getInWeakMap(this.#maps[i], key);
      if (value) return value;
    }
    return undefined;
  }

  /** Looks for the map that has the element, once for each class. */
  search(element: Element): void {
    let prototype = getPrototypeOf(element);
    if (!prototype || this.#searched.has(prototype)) return;
    this.#searched.add(prototype);
    for (let steps = 0; prototype && prototype !== elementPrototype && steps < LONGEST_CHAIN; steps++) {
      const reader = this.#readerOn(prototype);
      if (typeof reader === 'function') return this.#add(mapAskedBy(reader, element));
      prototype = getPrototypeOf(prototype);
    }
  }

  #add(map: unknown): void {
    for (let i = 0; i < this.#maps.length; i++) if (this.#maps[i] === map) return;
    if (map) this.#maps[this.#maps.length] = map;
  }
}
