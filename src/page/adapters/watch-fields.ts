import { guarded, running, stopping } from '../ground/lifetime.ts';
import { bare, defineProperty, deref, getPrototypeOf, ownKeys, ownValue, setPrototypeOf } from '../ground/natives.ts';

const objectPrototype = Object.prototype;
const { create } = Object;
const FIRST_SWEEP = 1024;

let watched: WeakRef<object>[] = [];
let sweepAt = FIRST_SWEEP;

function remember(fields: object): void {
  if (watched.length >= sweepAt) {
    const all = watched;
    watched = [];
    for (let i = 0; i < all.length; i++) if (deref(all[i]!)) watched[watched.length] = all[i]!;
    sweepAt = watched.length * 2 + FIRST_SWEEP;
  }
  watched[watched.length] = new WeakRef(fields);
}

stopping.on(() => {
  for (const fields of watched.map(deref)) {
    if (!fields) continue;
    setPrototypeOf(fields, objectPrototype);
    for (const [key, value] of Object.entries(fields)) defineProperty(fields, key, { value, writable: true });
  }
  watched = [];
});

/**
 * Tells of each write to a library's own plain object, until the agent stops. Its keys and values stay as they would
 * be. Safe inside the page's calls.
 */
export function watchFields(fields: object, written: (key: PropertyKey, from: unknown, to: unknown) => void): void {
  if (!running || getPrototypeOf(fields) !== objectPrototype) return;
  const watch = (key: PropertyKey, value: unknown): void => {
    const set = (next: unknown): void => {
      const before = value;
      value = next;
      guarded(() => written(key, before, next));
    };
    defineProperty(fields, key, bare({ get: () => value, set, enumerable: true, configurable: true }));
  };
  const keys = ownKeys(fields);
  for (let i = 0; i < keys.length; i++) watch(keys[i]!, ownValue(fields, keys[i]!));
  // A key that is not there yet is looked for on the prototype.
  const add = (_: object, key: PropertyKey, value: unknown): boolean => {
    watch(key, value);
    guarded(() => written(key, undefined, value));
    return true;
  };
  setPrototypeOf(fields, new Proxy(create(objectPrototype) as object, bare({ set: add })));
  remember(fields);
}
