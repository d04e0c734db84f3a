import { Field, FIELD_COUNT, type Kind, UNTIMED, valueRef } from '../../protocol/events.ts';
import { LIMITS } from '../../protocol/limits.ts';
import { toSteps } from '../../protocol/numbers.ts';
import { copyInto, fill, uncurry } from '../ground/natives.ts';
import { requestFlush } from '../ground/outbox.ts';
import { settings, settingsChanged } from '../ground/settings.ts';
import { concealed, hasSecrets } from './interactions/secrets.ts';
import { pack } from './pack.ts';
import { textOf, typeOf } from './preview.ts';
import { StringTable } from './string-table.ts';

const { Float64Array } = hook.globals;
const shift = uncurry<Chunk[], [], Chunk | undefined>(Array.prototype.shift);

/** A chunk is one batch's worth. It ends between two nests once it has this many events or characters... */
const FULL = { events: 8192, characters: 1_000_000 };
/** ...and a single nest may stretch it this far, which keeps its message under the limit. */
const BURSTING = { events: LIMITS.eventsBuffered / 2, characters: LIMITS.messageLength / 4 };
const MOST_CHUNKS = 150;
/** Growing fourfold from here passes `FULL` with room for the nest that crosses it. */
const SMALLEST_CAPACITY = 40;

export const NO_ROW = -1;

/** The events that one batch carries. */
interface Chunk {
  events: string;
  count: number;
  strings: StringTable;
}

// One array serves chunk after chunk: touching fresh memory costs more than packing does.
let capacity = SMALLEST_CAPACITY;
let rows = new Float64Array(capacity * FIELD_COUNT);
let count = 0;
let strings = new StringTable();

const sealed: Chunk[] = [];
let sealedEvents = 0;
let dropped = 0;

const exceeds = (size: typeof FULL): boolean => count >= size.events || strings.characters >= size.characters;

function resize(events: number): void {
  const old = rows;
  rows = new Float64Array((capacity = events) * FIELD_COUNT);
  if (count) copyInto(rows, old);
}

function takeSealed(): Chunk {
  const oldest = shift(sealed)!;
  sealedEvents -= oldest.count;
  return oldest;
}

function startChunk(): void {
  fill(rows, 0, 0, count * FIELD_COUNT);
  count = 0;
  strings = new StringTable();
  if (capacity > 4 * FULL.events) resize(SMALLEST_CAPACITY);
}

function seal(): void {
  toSteps(rows, count * FIELD_COUNT, FIELD_COUNT, Field.start);
  sealed[sealed.length] = { events: pack(rows, count * FIELD_COUNT), count, strings };
  sealedEvents += count;
  startChunk();
  while (sealedEvents > LIMITS.eventsBuffered || sealed.length > MOST_CHUNKS) dropped += takeSealed().count;
}

/** Returns the event's row, which stays valid until its nest has ended. */
export function addEvent(kind: Kind, depth: number, start: number): number {
  if (depth === 0 && exceeds(FULL)) seal();
  requestFlush();
  if (exceeds(BURSTING)) {
    dropped++;
    return NO_ROW;
  }
  if (count === capacity) resize(capacity * 4);
  const row = count++ * FIELD_COUNT;
  rows[row + Field.kind] = kind;
  rows[row + Field.depth] = depth < LIMITS.eventDepth ? depth : LIMITS.eventDepth;
  rows[row + Field.start] = start;
  rows[row + Field.duration] = UNTIMED;
  return row;
}

export function setNumber(row: number, field: number, value: number): void {
  rows[row + field] = value;
}

export function setText(row: number, field: number, text: string): void {
  rows[row + field] = strings.indexOf(text);
}

export function setValue(row: number, field: number, value: unknown): void {
  // Before `rows` is read: a proxy's trap may add events, and so replace the array.
  const text = textOf(value);
  const mayBeSecret = hasSecrets && (typeof value === 'string' || typeof value === 'object');
  const ref = valueRef(strings.indexOf(mayBeSecret && value ? concealed(text) : text), typeOf(value));
  rows[row + field] = ref;
}

/** Text in a value's field, with the type `none`. */
export function setAttachment(row: number, field: number, text: string): void {
  rows[row + field] = valueRef(strings.indexOf(text), 0);
}

export const hasMoreEvents = (): boolean => sealed.length > 0 || count > 0;

/** The oldest chunk. Call it only while no event is under way. */
export function takeEvents(): Chunk & { dropped: number } {
  if (!sealed.length) seal();
  const taken = { ...takeSealed(), dropped };
  dropped = 0;
  return taken;
}

/** A document that is recorded from load learns only later that the panel is paused. */
export function discardEventsIfPaused(): void {
  let isFirst = true;
  settingsChanged.on(() => {
    if (isFirst && !settings.recording) {
      startChunk();
      sealed.length = sealedEvents = dropped = 0;
    }
    isFirst = false;
  });
}
