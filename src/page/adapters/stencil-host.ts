import {
  apply,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isObject,
  isPrototypeOf,
  ownKeys,
  ownValue,
  SafeWeakMap,
} from '../ground/natives.ts';
import { PrivateMaps } from './private-maps.ts';
import { spyOnField } from './watch-fields.ts';

// Stencil keeps what it knows of an element in a "host ref". Its compiler renames the fields, but keeps their order and
// their shapes. All of this is safe inside the page's calls.

export const HostFlag = { rendered: 2, constructing: 8, queued: 16, needsRerender: 512 } as const;
export const MemberFlag = { prop: 31, unknownType: 16, state: 32, reflects: 512, getter: 2048 } as const;

export interface Host {
  ref: object;
  element: Element;
  flagsKey: PropertyKey;
  /** The values of props and state, by name. */
  values: unknown;
  /** `[flags, attribute?]` by name. */
  members: unknown;
}

const GET_REF = '__stencil__getHostRef';
const mapPrototype = Map.prototype;
const objectPrototype = Object.prototype;
const hosts = new SafeWeakMap<object, Host>();

function findField(owner: object, test: (value: unknown) => boolean): PropertyKey | undefined {
  const keys = ownKeys(owner);
  for (let i = 0; i < keys.length; i++) if (test(ownValue(owner, keys[i]!))) return keys[i];
  return undefined;
}

const findObject = (owner: object, test: (value: object) => boolean): unknown =>
  ownValue(owner, findField(owner, (value) => isObject(value) && test(value)) ?? '');

/** A component's metadata begins with its flags, its tag and its members. */
const nth = (owner: object, index: number): unknown => ownValue(owner, ownKeys(owner)[index] ?? '');
const isMetadata = (value: object): boolean =>
  getPrototypeOf(value) === objectPrototype && typeof nth(value, 0) === 'number' && typeof nth(value, 1) === 'string';

/** Older runtimes keep the refs in a map, which this method and the getter of any member look into first. */
const olderRefs = new PrivateMaps((prototype) => {
  const onReady = ownValue(prototype, 'componentOnReady');
  const keys = onReady ? [] : ownKeys(prototype);
  for (let i = 0; i < keys.length; i++) {
    const { enumerable, get } = getOwnPropertyDescriptor(prototype, keys[i]!)!;
    if (enumerable && get) return get;
  }
  return onReady;
});

function refOf(owner: unknown): unknown {
  const getRef = isObject(owner) && ownValue(owner, GET_REF);
  return typeof getRef === 'function' ? apply(getRef, owner, []) : olderRefs.get(owner);
}

/** Call it for an element before `hostOf`, once its constructor has run. */
export function findRuntime(element: Element): void {
  if (!refOf(element)) olderRefs.search(element);
}

/** For an element, or for the instance that the lazy loader has made for one. */
export function hostOf(owner: unknown): Host | undefined {
  const ref = refOf(owner);
  if (!isObject(ref)) return undefined;
  let host = hosts.get(ref);
  if (host) return host;
  const flagsKey = findField(ref, (value) => typeof value === 'number');
  const element = findObject(ref, (value) => refOf(value) === ref) as Element | undefined;
  const values = findObject(ref, (value) => isPrototypeOf(mapPrototype, value));
  const metadata = findObject(ref, isMetadata);
  if (!flagsKey || !element || !values || !metadata) return undefined;
  hosts.set(ref, (host = { ref, element, flagsKey, values, members: nth(metadata, 2) }));
  return host;
}

/** The object that holds a lazily loaded component's code and state, once that has loaded. */
export const lazyInstanceOf = ({ ref, element }: Host): unknown =>
  findObject(ref, (value) => value !== element && refOf(value) === ref);

export const flagsOf = ({ ref, flagsKey }: Host): number => (ref as Record<PropertyKey, number>)[flagsKey]!;

/**
 * Stencil's steps are private functions, but it notes each in the host's flags. Tells of every write to them until the
 * function that it returns is called.
 */
export const watchFlags = ({ ref, flagsKey }: Host, written: (before: number, after: number) => void): (() => void) =>
  spyOnField(ref, flagsKey, written);
