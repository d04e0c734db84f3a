import { SETTLE_LIMIT_MS } from '../../protocol/rules.ts';
import { after } from '../ground/lifetime.ts';
import { now } from '../ground/natives.ts';
import { flushing, flushIsDue, hurrying } from '../ground/outbox.ts';
import { Quota } from '../ground/quota.ts';
import { untilDeadline } from '../ground/slices.ts';
import { type ElementRecord, recordDefined } from '../record/elements.ts';
import { placedRecords, recordLinked } from '../tree/mirror.ts';
import { Probe } from './probe.ts';

// The rules see the first elements of each class at once, which is enough for most findings. The rest of a long list
// waits until the page is quiet, and those that have left by then cost nothing.

const AT_ONCE = 200;
const QUIET_MS = 300;
const SLICE_MICROS = 8000;
const HURRIED_MICROS = 30_000;

/** By definition id, with 0 for none: those shown at once since the backlog was last empty. */
let atOnce = new Quota<number>(AT_ONCE);
let backlog: number[] = [];
let next = 0;
let waitingSince = 0;
let lastFlush = 0;
let scheduled = false;

export const hasArrivals = (): boolean => backlog.length > 0;

function showBacklog(micros: number): void {
  const hasTime = untilDeadline(now() + micros);
  while (next < backlog.length && hasTime()) {
    const record = placedRecords.get(backlog[next++]!);
    if (record) recordPlaced.emit(record);
  }
  if (next === backlog.length && next) [atOnce, backlog, next] = [new Quota(AT_ONCE), [], 0];
}

function showWhenQuiet(): void {
  // One long task of the page's also puts time between two batches.
  const isQuiet = !flushIsDue && now() > lastFlush + QUIET_MS * 1000;
  const isDue = isQuiet || now() > waitingSince + SETTLE_LIMIT_MS * 1000;
  if (isDue) showBacklog(SLICE_MICROS);
  scheduled = hasArrivals();
  if (scheduled) after(isDue ? 0 : QUIET_MS, showWhenQuiet);
}

function arrive(record: ElementRecord): void {
  if (atOnce.take(record.definition?.id ?? 0)) return recordPlaced.emit(record);
  if (backlog.push(record.id) === 1) waitingSince = now();
  if (!scheduled) after(QUIET_MS, showWhenQuiet);
  scheduled = true;
}

/** An element is in the tree; told once more if it is defined only there. Fires in our own task. */
export const recordPlaced: Probe<ElementRecord> = new Probe(() => {
  let upgraded: number[] = [];
  recordLinked.on(arrive);
  recordDefined.on(({ id, placed }) => placed && (upgraded[upgraded.length] = id));
  flushing.on(() => {
    lastFlush = now();
    for (const id of upgraded) if (placedRecords.has(id)) arrive(placedRecords.get(id)!);
    upgraded = [];
  });
  hurrying.on(() => showBacklog(HURRIED_MICROS));
});
