import type { Batch } from '../../protocol/batch.ts';
import {
  Field,
  FIELD_COUNT,
  interactionIn,
  isWastedIn,
  Kind,
  type RecordedValue,
  textIndexOf,
  VALUE_TYPES,
  valueTypeOf,
} from '../../protocol/events.ts';
import type { EventStore } from './event-store.ts';
import type { RecordedDocument } from './recorded-document.ts';
import { NO_VALUE } from './recorded-event.ts';

export function appendBatch(store: EventStore, document: RecordedDocument, { events, strings }: Batch): void {
  const value = (ref: number): RecordedValue =>
    ref ? { type: VALUE_TYPES[valueTypeOf(ref)]!, text: strings[textIndexOf(ref)] ?? '' } : NO_VALUE;
  // Where a frame has dropped the start of a nest, the rest must not become part of the batch before.
  let rootDepth = Infinity;
  for (let at = 0; at < events.length; at += FIELD_COUNT) {
    const depth = events[at + Field.depth]!;
    rootDepth = Math.min(rootDepth, depth);
    const oldValue = value(events[at + Field.oldValue]!);
    const hasDelivery =
      events[at + Field.kind] === Kind.dispatch && oldValue.type === 'none' && oldValue.text.startsWith('{"path":');
    store.append({
      kind: events[at + Field.kind] as Kind,
      depth: depth - rootDepth,
      document: document.id,
      element: events[at + Field.element]!,
      definition: events[at + Field.definition]!,
      start: document.offset + events[at + Field.start]!,
      duration: events[at + Field.duration]!,
      overhead: events[at + Field.overhead]!,
      interaction: interactionIn(events[at + Field.marks]!),
      wasted: isWastedIn(events[at + Field.marks]!),
      name: strings[events[at + Field.name]!] ?? '',
      oldValue: hasDelivery ? NO_VALUE : oldValue,
      newValue: value(events[at + Field.newValue]!),
      stack: strings[events[at + Field.stack]!] ?? '',
      delivery: hasDelivery ? oldValue.text : undefined,
    });
  }
}
