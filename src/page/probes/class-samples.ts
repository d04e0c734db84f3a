import { SafeWeakMap } from '../ground/natives.ts';
import type { DefinitionRecord } from '../record/definition-record.ts';
import type { ElementRecord } from '../record/elements.ts';
import { placedRecords } from '../tree/mirror.ts';
import { elementSeen } from './instances.ts';
import { onDemand, Probe } from './probe.ts';

/** The first few elements of a class, and as many of the latest. */
const FIRST = 4;

const samples = new SafeWeakMap<DefinitionRecord, { ids: number[]; seen: number }>();

function note({ definition, id }: ElementRecord): void {
  const sample = samples.get(definition!) ?? { ids: [], seen: 0 };
  if (sample.ids.includes(id)) return;
  const vacant = sample.ids.findIndex((each) => !placedRecords.has(each));
  sample.ids[vacant >= 0 ? vacant : sample.seen < FIRST ? sample.seen : FIRST + (sample.seen % FIRST)] = id;
  if (vacant < 0) sample.seen++;
  samples.set(definition!, sample);
  classSeen.emit(definition!);
}

/** Call it as the rule starts, unless it listens to `classSeen`. */
export const takeSamples = onDemand(() => elementSeen.on(note));

/** An element of the class has come into the document. For rules that look at a few elements of each class. */
export const classSeen: Probe<DefinitionRecord> = new Probe(takeSamples);

/** Up to eight of the definition's elements in the document. */
export const samplesOf = (definition: DefinitionRecord): ElementRecord[] =>
  samples.get(definition)?.ids.flatMap((id) => placedRecords.get(id) ?? []) ?? [];
