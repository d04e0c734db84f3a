import { getter } from '../ground/dom.ts';
import {
  apply,
  bare,
  deref,
  getOwnPropertyDescriptor,
  hasOwn,
  isObject,
  ownKeys,
  SafeMap,
  SafeWeakMap,
} from '../ground/natives.ts';
import { intercept } from '../ground/patch.ts';
import { actingRecord } from './actor.ts';
import { Probe } from './probe.ts';

/** An event listener of the page's. It keeps neither its target nor its function alive. */
export interface Listener {
  type: string;
  capture: boolean;
  /** Those on the same target for the same type. */
  siblings: Map<number, Listener>;
  removed: boolean;
  signal: WeakRef<AbortSignal> | undefined;
  /** It may go unseen: it is for one event only, or its options have getters. */
  mayBeGone: boolean;
  /** The id of the element in whose callback, setter or render it was added; 0 for none. */
  addedBy: number;
  /** Moments as `nextMoment` counts them. The second is 0 until an event that a script dispatched has reached it. */
  addedAt: number;
  heardAt: number;
}

type ListenersByType = Record<string, Map<number, Listener> | undefined>;

export interface Addition {
  listener: Listener;
  target: EventTarget;
  callback: object;
}

/** The browser has taken a listener that it did not have yet. Fires inside the page's call. */
export const listenerAdded = new Probe<Addition>(watchListeners);

const MOST_SIBLINGS = 20_000;
/** A prime, so that targets which take turns are each swept. */
const SWEEP_EVERY = 1009;
const UNREADABLE = Symbol('unreadable');
const aborted = getter<AbortSignal, boolean>('AbortSignal.aborted');
const prototype = EventTarget.prototype;

const byTarget = new SafeWeakMap<object, ListenersByType>();
const callbackIds = new SafeWeakMap<object, number>();
let lastCallbackId = 0;
let typesAdded = 0;
let ourMethod: unknown;

let moment = 0;
/** Puts additions and dispatches in order, which the clock is too coarse for. */
export const nextMoment = (): number => ++moment;

/** The types that the target has had listeners for. Needs the original built-ins. */
export const typesAwaitedOn = (target: object): string[] => Object.keys(byTarget.get(target) ?? {});

export function isActive({ removed, signal: reference }: Pick<Listener, 'removed' | 'signal'>): boolean {
  if (removed || !reference) return !removed;
  const signal = deref(reference);
  return !!signal && !aborted(signal);
}

/** The first listener on the target that waits for the type, and passes the test. */
export function findListener(target: object, type: string, test?: (each: Listener) => boolean): Listener | undefined {
  let found: Listener | undefined;
  byTarget.get(target)?.[type]?.forEach((each) => {
    if (!found && isActive(each) && (!test || test(each))) found = each;
  });
  return found;
}

/** The page has wrapped `addEventListener`, as zone.js does, so the listeners that we see may be the wrapper's. */
export const listenersAreWrapped = (): boolean =>
  getOwnPropertyDescriptor(prototype, 'addEventListener')?.value !== ourMethod;

/** The browser has read the options already, and a getter must not run twice. */
function option(options: unknown, key: 'capture' | 'once' | 'signal'): unknown {
  if (!isObject(options)) return key === 'capture' ? options : undefined;
  if (!(key in options)) return undefined;
  const descriptor = getOwnPropertyDescriptor(options, key);
  return descriptor && hasOwn(descriptor, 'value') ? descriptor.value : UNREADABLE;
}

const keyOf = (id: number, capture: unknown): number => id * 2 + (capture ? 1 : 0);

/** A page that makes up a type for each request, such as `reply-17`, would fill one target's table without end. */
function dropSpentTypes(types: ListenersByType): void {
  const keys = ownKeys(types) as string[];
  if (keys.length < SWEEP_EVERY) return;
  for (let i = 0; i < keys.length; i++) {
    let isAwaited = false;
    types[keys[i]!]!.forEach((each) => (isAwaited ||= isActive(each) && !(each.mayBeGone && each.heardAt)));
    if (!isAwaited) delete types[keys[i]!];
  }
}

function noteAdded(target: EventTarget, type: string, callback: object, options: unknown): void {
  let id = callbackIds.get(callback);
  if (!id) callbackIds.set(callback, (id = ++lastCallbackId));
  let types = byTarget.get(target);
  if (!types) byTarget.set(target, (types = bare({})));
  if (!types[type] && ++typesAdded % SWEEP_EVERY === 0) dropSpentTypes(types);
  const siblings = (types[type] ??= new SafeMap());
  const capture = option(options, 'capture');
  const signal = option(options, 'signal');
  const known = siblings.get(keyOf(id, capture));
  if (known && isActive(known)) return;
  // Listeners that went unseen would pile up. Forgetting them all errs on the silent side.
  if (siblings.size >= MOST_SIBLINGS) siblings.forEach((_, key) => forget(siblings, key));
  const listener: Listener = {
    type,
    capture: !!capture,
    siblings,
    removed: false,
    signal: isObject(signal) ? new WeakRef(signal as AbortSignal) : undefined,
    mayBeGone: capture === UNREADABLE || signal === UNREADABLE || !!option(options, 'once'),
    addedBy: actingRecord()?.id ?? 0,
    addedAt: nextMoment(),
    heardAt: 0,
  };
  siblings.set(keyOf(id, capture), listener);
  listenerAdded.emit({ listener, target, callback });
}

function forget(siblings: Map<number, Listener>, key: number): void {
  const listener = siblings.get(key);
  if (listener) listener.removed = siblings.delete(key);
}

function noteRemoved(target: EventTarget, type: string, callback: object, options: unknown): void {
  const siblings = byTarget.get(target)?.[type];
  const id = siblings && callbackIds.get(callback);
  if (!id) return;
  const capture = option(options, 'capture');
  forget(siblings, keyOf(id, capture));
  if (capture === UNREADABLE) forget(siblings, keyOf(id, false));
}

function watchListeners(): void {
  for (const [key, note] of [
    ['addEventListener', noteAdded],
    ['removeEventListener', noteRemoved],
  ] as const) {
    intercept<EventTarget | undefined>(prototype, key, 'value', (original, self, args) => {
      const result = apply(original, self, args);
      try {
        if (typeof args[0] === 'string' && isObject(args[1])) note(self ?? window, args[0], args[1], args[2]);
      } catch {
        // Losing sight of a listener is better than breaking the page.
      }
      return result;
    });
  }
  ourMethod = getOwnPropertyDescriptor(prototype, 'addEventListener')?.value;
}
