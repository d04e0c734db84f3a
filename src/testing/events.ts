import { costOf } from '../model/recording/chunk.ts';
import type { Recording } from '../model/recording/recording.ts';
import { KINDS, type RecordedValue, UNTIMED } from '../protocol/events.ts';
import type { ElementEvent, EventFilter, EventValue } from './types/results.d.cts';

function plain({ type, text }: RecordedValue): EventValue {
  if (type === 'string' || type === 'object') return text;
  if (type === 'number') return Number(text);
  if (type === 'boolean') return text === 'true';
  return type === 'null' ? null : undefined;
}

/** The recording's events that have all of the filter's values. */
export function eventsOf(recording: Recording, filter: EventFilter = {}): ElementEvent[] {
  if (filter.kind !== undefined && !KINDS.includes(filter.kind)) {
    throw new Error(`Unknown kind of event "${filter.kind}". Choose from: ${KINDS.join(', ')}.`);
  }
  const wanted = Object.entries(filter).filter(([, value]) => value !== undefined);
  const found: ElementEvent[] = [];
  for (const recorded of recording.events.snapshot()) {
    const document = recording.documents.get(recorded.document);
    const event: ElementEvent = {
      kind: KINDS[recorded.kind],
      tag: document?.definitions.get(recorded.definition)?.name ?? '',
      name: recorded.name,
      oldValue: plain(recorded.oldValue),
      newValue: plain(recorded.newValue),
      element: recorded.element,
      document: recorded.document,
      url: document?.url ?? '',
      depth: recorded.depth,
      start: recorded.start,
      duration: recorded.duration === UNTIMED ? null : costOf(recorded),
    };
    if (wanted.every(([key, value]) => event[key as keyof ElementEvent] === value)) found.push(event);
  }
  return found;
}
