import { Kind } from '../../protocol/events.ts';
import { SafeMap, SafeWeakMap } from '../ground/natives.ts';
import { beginWith, currentSpan, type Span } from '../record/spans.ts';
import { adaptedRecord } from './wrap.ts';

// For writes that record/properties.ts cannot see: the setter is locked, or is not on the element's prototype.
// All of this is safe inside the page's calls.

const seen = new SafeWeakMap<object, Map<unknown, unknown>>();

/** The element's values as its adapter last saw them, for libraries that tell of a change only afterwards. */
export function seenValues(element: object): Map<unknown, unknown> {
  let values = seen.get(element);
  if (!values) seen.set(element, (values = new SafeMap()));
  return values;
}

/** Whether the innermost event is a write of this property, which the library is now passing on. */
export function isBeingWritten(element: unknown, name: unknown): boolean {
  const outer = currentSpan();
  return outer?.kind === Kind.property && outer.record?.element === element && outer.name === name;
}

export function beginWrite(element: unknown, name: unknown, from: unknown, to: unknown): Span | undefined {
  const record = typeof name === 'string' && !isBeingWritten(element, name) && adaptedRecord(element);
  return record ? beginWith(Kind.property, record, name, from, to) : undefined;
}
