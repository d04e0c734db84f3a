import { Field, FIELD_COUNT, type Kind, UNTIMED, valueRef } from '../../protocol/events.ts';
import { LIMITS } from '../../protocol/limits.ts';
import { uncurry } from '../agent/natives.ts';
import { requestFlush } from '../agent/outbox.ts';
import { pack } from './pack.ts';
import { textOf, typeOf } from './preview.ts';
import { StringTable } from './string-table.ts';

const { Float64Array } = hook.globals;
const copyInto = uncurry(Float64Array.prototype.set);
const shift = uncurry<Chunk[], [], Chunk | undefined>(Array.prototype.shift);

/** A chunk is one batch's worth. It ends between two nests once it has this many events or characters... */
const FULL = { events: 16_384, characters: 1_000_000 };
/** ...and a single nest may stretch it this far, which keeps its message under the limit. */
const BURSTING = { events: LIMITS.eventsBuffered / 2, characters: LIMITS.messageLength / 4 };
const MOST_CHUNKS = 100;

export const NO_ROW = -1;

class Chunk {
  capacity = 64;
  rows = new Float64Array(this.capacity * FIELD_COUNT);
  count = 0;
  readonly strings = new StringTable();

  exceeds(size: typeof FULL): boolean {
    return this.count >= size.events || this.strings.characters >= size.characters;
  }

  grow(): void {
    const rows = new Float64Array((this.capacity *= 4) * FIELD_COUNT);
    copyInto(rows, this.rows);
    this.rows = rows;
  }
}

let chunk = new Chunk();
const sealed: Chunk[] = [];
let sealedEvents = 0;
let dropped = 0;

function takeSealed(): Chunk | undefined {
  const oldest = shift(sealed);
  sealedEvents -= oldest?.count ?? 0;
  return oldest;
}

function seal(): void {
  sealed[sealed.length] = chunk;
  sealedEvents += chunk.count;
  chunk = new Chunk();
  while (sealedEvents > LIMITS.eventsBuffered || sealed.length > MOST_CHUNKS) dropped += takeSealed()!.count;
}

/** Returns the event's row, which stays valid until its nest has ended. */
export function addEvent(kind: Kind, depth: number, start: number): number {
  if (depth === 0 && chunk.exceeds(FULL)) seal();
  requestFlush();
  if (chunk.exceeds(BURSTING)) {
    dropped++;
    return NO_ROW;
  }
  if (chunk.count === chunk.capacity) chunk.grow();
  const row = chunk.count++ * FIELD_COUNT;
  const { rows } = chunk;
  rows[row + Field.kind] = kind;
  rows[row + Field.depth] = depth < LIMITS.eventDepth ? depth : LIMITS.eventDepth;
  rows[row + Field.start] = start;
  rows[row + Field.duration] = UNTIMED;
  return row;
}

export function setNumber(row: number, field: number, value: number): void {
  chunk.rows[row + field] = value;
}

export function setText(row: number, field: number, text: string): void {
  chunk.rows[row + field] = chunk.strings.indexOf(text);
}

export function setValue(row: number, field: number, value: unknown): void {
  // Before `chunk.rows` is read: a proxy's trap may add events, and so replace the array.
  const ref = valueRef(chunk.strings.indexOf(textOf(value)), typeOf(value));
  chunk.rows[row + field] = ref;
}

export const hasMoreEvents = (): boolean => sealed.length > 0 || chunk.count > 0;

/** The oldest chunk, packed. Call it only while no event is under way. */
export function takeEvents(): { events: string; strings: StringTable; dropped: number } {
  if (!sealed.length) seal();
  const { rows, count, strings } = takeSealed()!;
  for (let i = (count - 1) * FIELD_COUNT + Field.start; i > FIELD_COUNT; i -= FIELD_COUNT) {
    rows[i]! -= rows[i - FIELD_COUNT]!;
  }
  const taken = { events: pack(rows, count * FIELD_COUNT), strings, dropped };
  dropped = 0;
  return taken;
}

export function discardEvents(): void {
  chunk = new Chunk();
  sealed.length = sealedEvents = dropped = 0;
}
