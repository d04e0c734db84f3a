import { Kind } from '../../protocol/events.ts';
import type { ElementRecord } from '../record/elements.ts';
import { currentSpan, depth, spanAt } from '../record/spans.ts';

/** The element whose constructor, callback, setter or render is running. During a dispatch, the code is the listeners'. */
export function actingRecord(): ElementRecord | undefined {
  const span = currentSpan();
  return span?.definition && span.kind !== Kind.dispatch ? span.record : undefined;
}

/** Whether one of the element's events is under way, at any depth: of any kind, or of this one. */
export function isInsideOwn(record: ElementRecord, kind?: Kind): boolean {
  for (let at = depth; at--;) {
    const span = spanAt(at);
    if (span.record === record && (kind === undefined || span.kind === kind)) return true;
  }
  return false;
}

/** Whether the element's event at this depth lies directly inside another of its own, as when it reflects a property. */
export const isOwnDoing = (record: ElementRecord | undefined, at: number): boolean =>
  at > 0 && spanAt(at - 1).record === record;
