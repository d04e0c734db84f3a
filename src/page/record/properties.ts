import { Kind } from '../../protocol/events.ts';
import { running } from '../ground/lifetime.ts';
import { apply, getOwnPropertyDescriptor, SafeMap, SafeWeakSet, sourceOf } from '../ground/natives.ts';
import { replaceMember } from '../ground/patch.ts';
import type { AnyFunction } from '../hook/types.ts';
import { definitionReady } from './definitions.ts';
import { type ElementRecord, recordOfInstance } from './elements.ts';
import { recordException } from './exceptions.ts';
import { isPlainGetter } from './plain-getter.ts';
import { rememberable, UNKNOWN_VALUE } from './preview.ts';
import { customChain, prototypeSwapped, watchPrototypes } from './prototypes.ts';
import { beginWith, currentSpan, end, type Span } from './spans.ts';

const watched = new SafeWeakSet<object>();
const recordingSetters = new SafeWeakSet<object>();
/** The setter that is running, to tell `super.name = value` from a second write. */
let runningSetter: AnyFunction | undefined;

/** A getter may subscribe its caller to a signal or force a layout, so only a plain one is run. */
function oldValueOf(
  record: ElementRecord,
  name: string,
  value: unknown,
  plainGetter: AnyFunction | undefined,
): unknown {
  try {
    const peeked = record.definition!.peek ? record.definition!.peek(record.element, name) : UNKNOWN_VALUE;
    if (peeked !== UNKNOWN_VALUE) return peeked;
    if (plainGetter) return apply(plainGetter, record.element, []);
  } catch {
    // A private field that the constructor has not reached yet.
    return UNKNOWN_VALUE;
  }
  const written = (record.written ??= new SafeMap());
  const last = written.has(name) ? written.get(name) : UNKNOWN_VALUE;
  written.set(name, rememberable(value));
  return last;
}

function recordingSetter(name: string, setter: AnyFunction, plainGetter: AnyFunction | undefined): AnyFunction {
  function beginWrite(element: unknown, value: unknown): Span | undefined {
    const record = running ? recordOfInstance(element) : undefined;
    if (!record) return undefined;
    const outer = currentSpan();
    const forwarded = outer?.kind === Kind.property && outer.record === record && outer.name === name;
    if (forwarded && runningSetter !== setter) return undefined;
    return beginWith(Kind.property, record, name, oldValueOf(record, name, value, plainGetter), value);
  }

  return function (this: unknown, value: unknown): unknown {
    const outerSetter = runningSetter;
    const span = beginWrite(this, value);
    let threw = false;
    if (span) runningSetter = setter;
    try {
      return apply(setter, this, [value]);
    } catch (error) {
      // Unlike a callback's exception, this one goes to the page's own code, and may never be reported.
      threw = true;
      if (span) recordException(span, error);
      throw error;
    } finally {
      runningSetter = outerSetter;
      end(span, threw);
    }
  };
}

function watchSetters(nearest: object | undefined): void {
  for (const prototype of customChain(nearest)) {
    if (watched.has(prototype)) continue;
    watched.add(prototype);
    for (const name of Object.getOwnPropertyNames(prototype)) {
      const { get, set } = getOwnPropertyDescriptor(prototype, name) ?? {};
      // While `define` runs, the hook's own one-time accessors may still stand in the place of callbacks.
      if (!set || /^(form|connectedMove)\w*Callback$/.test(name)) continue;
      const plainGetter = get && isPlainGetter(sourceOf(get), prototype) ? get : undefined;
      replaceMember(prototype, name, 'set', (setter) => recordingSetter(name, setter, plainGetter));
      const installed = getOwnPropertyDescriptor(prototype, name)?.set;
      if (installed && installed !== set) recordingSetters.add(installed);
    }
  }
}

/** False for a field, and for a setter that is locked, on an element itself, or younger than the definition. */
export const recordsWrites = (holder: object, key: PropertyKey): boolean =>
  recordingSetters.has(getOwnPropertyDescriptor(holder, key)?.set as object);

/** Wraps the setters on each class's prototypes while the panel is open. Plain fields cannot be trapped. */
export function recordProperties(): void {
  definitionReady.on(({ prototype }) => watchSetters(prototype));
  prototypeSwapped.on((_, prototype) => watchSetters(prototype));
  watchPrototypes();
}
