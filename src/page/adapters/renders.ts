import { Kind } from '../../protocol/events.ts';
import { running } from '../agent/lifetime.ts';
import { SafeWeakMap } from '../agent/natives.ts';
import { replaceMember } from '../agent/patch.ts';
import type { AnyFunction } from '../hook/types.ts';
import { type ElementRecord, recordOfInstance } from '../record/elements.ts';
import { begin, type Span } from '../record/spans.ts';

const wrapped = new SafeWeakMap<object, Set<PropertyKey>>();

/** Wraps a method of a library until the agent stops, once however many classes share it. */
export function wrapMethod(owner: object, key: PropertyKey, wrap: (original: AnyFunction) => AnyFunction): void {
  const keys = wrapped.get(owner) ?? new Set();
  if (keys.has(key)) return;
  wrapped.set(owner, keys.add(key));
  replaceMember(owner, key, 'value', wrap);
}

/** The record of an element whose adapter is at work. Never throws. */
export function adaptedRecord(element: unknown): ElementRecord | undefined {
  const record = running ? recordOfInstance(element) : undefined;
  return record?.definition!.library ? record : undefined;
}

/** `causes` lists the changed properties, as `a, b`. */
export function beginRender(element: unknown, causes: string): Span | undefined {
  const record = adaptedRecord(element);
  return record && begin(Kind.render, record, causes);
}
