import type { ElementRecord } from '../record/elements.ts';
import { waitingRecords } from '../tree/mirror.ts';

const MOST_LISTED = 1000;

/** The elements in the document that wait for the name, up to a thousand. For our own tasks. */
export function waitingFor(name: string): ElementRecord[] {
  const records: ElementRecord[] = [];
  for (const record of waitingRecords.get(name) ?? []) if (records.push(record) === MOST_LISTED) break;
  return records;
}
