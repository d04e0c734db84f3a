import { now, SafeMap, toMicros } from '../agent/natives.ts';
import type { DefinitionRecord } from '../record/definition-record.ts';
import { definitionChanged, definitionReady, definitions } from '../record/definitions.ts';
import { customNameOf, type ElementRecord, recordOfInstance } from '../record/elements.ts';

// How long elements waited for a definition. The tree is walked later than they are added, perhaps after `define`.

/** When something was added, and how many definitions there were: the clock alone is too coarse to say which came first. */
export interface Sighting {
  time: number;
  definitions: number;
}

const MOST_NAMES = 20_000;
const firstSeen = new SafeMap<string, number>();

function noteWait(definition: DefinitionRecord, time: number | undefined): void {
  const { call, firstSeenAt } = definition;
  if (time === undefined || !call || firstSeenAt !== null) return;
  // A mutation that `define` found undelivered was stamped just after its start.
  definition.firstSeenAt = Math.min(time, toMicros(call.start));
  definitionChanged(definition);
}

export const sightingNow = (): Sighting => ({ time: now(), definitions: definitions.length });

export function noteSighting(record: ElementRecord, sighting: Sighting): void {
  const definition = record.definition ?? recordOfInstance(record.element)?.definition;
  if (definition) return definition.id > sighting.definitions ? noteWait(definition, sighting.time) : undefined;
  const name = customNameOf(record.element);
  if (!firstSeen.has(name) && firstSeen.size < MOST_NAMES) firstSeen.set(name, sighting.time);
}

export function watchSightings(): void {
  definitionReady.on((definition) => noteWait(definition, firstSeen.get(definition.name)));
}
