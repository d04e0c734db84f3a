import { Kind } from '../../protocol/events.ts';
import { SafeMap, SafeSet, toMicros } from '../ground/natives.ts';
import type { DefinitionRecord } from '../record/definition-record.ts';
import { definitionChanged, definitionReady } from '../record/definitions.ts';
import { customNameOf, type ElementRecord, recordOfInstance } from '../record/elements.ts';
import { ended } from '../record/spans.ts';

// How long elements waited for a definition. The tree is walked later than they are added, perhaps after `define`.

const MOST_NAMES = 20_000;
const firstSeen = new SafeMap<string, number>();
/** Definitions whose `define` found elements to upgrade. */
const awaited = new SafeSet<DefinitionRecord>();

function noteWait(definition: DefinitionRecord, time: number | undefined): void {
  const { call, firstSeenAt } = definition;
  if (time === undefined || !call || firstSeenAt !== null) return;
  // A mutation that `define` found undelivered was stamped just after its start.
  definition.firstSeenAt = Math.min(time, toMicros(call.start));
  definitionChanged(definition);
}

/** The element, or one around it, was added at this time. */
export function noteSighting(record: ElementRecord, time: number): void {
  const definition = record.definition ?? recordOfInstance(record.element)?.definition;
  if (definition) return awaited.has(definition) ? noteWait(definition, time) : undefined;
  const name = customNameOf(record.element);
  if (!firstSeen.has(name) && firstSeen.size < MOST_NAMES) firstSeen.set(name, time);
}

export function watchSightings(): void {
  definitionReady.on((definition) => noteWait(definition, firstSeen.get(definition.name)));
  ended[Kind.upgrade]!.on(({ name, definition }) => name === 'define' && awaited.add(definition!));
}
