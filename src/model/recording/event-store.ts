import {
  interactionIn,
  isWastedIn,
  type Kind,
  type Micros,
  type RecordedValue,
  UNTIMED,
} from '../../protocol/events.ts';
import type { ElementRef } from '../element-ref.ts';
import { Chunk, CHUNK_BITS, CHUNK_SIZE, costOf } from './chunk.ts';
import type { RecordingLimits } from './limits.ts';
import type { RecordedEvent } from './recorded-event.ts';

const ROW = CHUNK_SIZE - 1;
/** A full store shrinks to this share of its limits, so that what is derived from it is seldom rebuilt. */
const SHARE_KEPT = 0.9;
/** A view may draw once more before it hears that its events have gone. They then read as blank. */
const GONE = new Chunk();

/**
 * Events in the order of their arrival. An event is named by its index, from `first` up to `end`; an index is never
 * used for another event.
 */
export class EventStore {
  first = 0;
  end = 0;
  /** Changes when events go or move in time. While it stays the same, events are only appended. */
  generation = 0;
  /** Events that went to make room. */
  evicted = 0;
  readonly #limits: RecordingLimits;
  #chunks: Chunk[] = [];
  #textLength = 0;
  /** Added to every stored start. */
  #shift: Micros = 0;
  /** The last event and its ancestors, outermost first. */
  #nest: number[] = [];

  constructor(limits: RecordingLimits) {
    this.#limits = limits;
  }

  get length(): number {
    return this.end - this.first;
  }

  has(index: number): boolean {
    return index >= this.first && index < this.end;
  }

  kind(index: number): Kind {
    return this.#chunk(index).kind[index & ROW] as Kind;
  }
  depth(index: number): number {
    return this.#chunk(index).depth[index & ROW]!;
  }
  document(index: number): number {
    return this.#chunk(index).document[index & ROW]!;
  }
  element(index: number): number {
    return this.#chunk(index).element[index & ROW]!;
  }
  definition(index: number): number {
    return this.#chunk(index).definition[index & ROW]!;
  }
  start(index: number): Micros {
    return this.#chunk(index).start[index & ROW]! + this.#shift;
  }
  duration(index: number): Micros {
    return this.#chunk(index).duration[index & ROW]!;
  }
  finish(index: number): Micros {
    return this.start(index) + Math.max(0, this.duration(index));
  }
  /** The duration less the recorder's own work: the time to show. */
  cost(index: number): Micros {
    return this.#chunk(index).cost[index & ROW]!;
  }
  interaction(index: number): number {
    return interactionIn(this.#chunk(index).marks[index & ROW]!);
  }
  isWasted(index: number): boolean {
    return isWastedIn(this.#chunk(index).marks[index & ROW]!);
  }
  /** The cost less that of the events nested in it; 0 for an untimed event. */
  self(index: number): Micros {
    return this.#chunk(index).self[index & ROW]!;
  }
  name(index: number): string {
    const chunk = this.#chunk(index);
    return chunk.strings[chunk.name[index & ROW]!]!;
  }
  oldValue(index: number): RecordedValue {
    const chunk = this.#chunk(index);
    return chunk.value(chunk.oldValue[index & ROW]!);
  }
  newValue(index: number): RecordedValue {
    const chunk = this.#chunk(index);
    return chunk.value(chunk.newValue[index & ROW]!);
  }

  /** The event during which this one happened; -1 if there is none, or it has gone. */
  parent(index: number): number {
    const distance = this.#chunk(index).parentDistance[index & ROW]!;
    return distance && index - distance >= this.first ? index - distance : -1;
  }

  get(index: number): RecordedEvent {
    return this.#chunk(index).read(index & ROW, this.#shift);
  }

  /** The indexes of one element's events, ascending, from the index `from` on. */
  historyOf({ document, element }: ElementRef, from = this.first): number[] {
    const history: number[] = [];
    for (
      let base = Math.floor(Math.max(from, this.first) / CHUNK_SIZE) * CHUNK_SIZE;
      base < this.end;
      base += CHUNK_SIZE
    ) {
      for (const row of this.#chunk(base).rowsOf(document, element)) if (base + row >= from) history.push(base + row);
    }
    return history;
  }

  /** The distinct call stacks, by document. */
  stacks(): Map<number, Set<string>> {
    const stacks = new Map<number, Set<string>>();
    for (const { length, document, stack, strings } of this.#chunks) {
      for (let row = 0; row < length; row++) {
        if (!stack[row]) continue;
        if (!stacks.has(document[row]!)) stacks.set(document[row]!, new Set());
        stacks.get(document[row]!)!.add(strings[stack[row]!]!);
      }
    }
    return stacks;
  }

  append(event: RecordedEvent): void {
    const nest = this.#nest;
    if (nest.length && this.document(nest[0]!) !== event.document) nest.length = 0;
    while (nest.length && this.depth(nest.at(-1)!) >= event.depth) nest.pop();
    if (event.duration > 0) this.#chargeToAncestor(costOf(event));
    if ((this.end & ROW) === 0) this.#chunks.push(new Chunk());
    const chunk = this.#chunks.at(-1)!;
    const textBefore = chunk.textLength;
    chunk.append(event, nest.length ? this.end - nest.at(-1)! : 0, this.#shift);
    this.#textLength += chunk.textLength - textBefore;
    nest.push(this.end++);
    if (this.#exceeds(1)) this.#evict();
  }

  clear(): void {
    this.first = this.end = Math.ceil(this.end / CHUNK_SIZE) * CHUNK_SIZE;
    this.#chunks = [];
    this.#nest = [];
    this.#textLength = this.#shift = 0;
    this.generation++;
  }

  /** Returns how many events went. If any did, those that stay get new indexes. */
  removeDocuments(documents: ReadonlySet<number>): number {
    const chunks = this.#chunks;
    const goes = (chunk: Chunk, row: number): boolean => documents.has(chunk.document[row]!);
    if (!chunks.some((chunk) => chunk.document.some((_, row) => goes(chunk, row)))) return 0;
    const before = this.length;
    const shift = this.#shift;
    this.clear();
    for (let chunk = chunks.shift(); chunk; chunk = chunks.shift()) {
      for (let row = 0; row < chunk.length; row++) if (!goes(chunk, row)) this.append(chunk.read(row, shift));
    }
    return before - this.length;
  }

  shiftInTime(change: Micros): void {
    if (this.length) this.#shift += change;
    this.generation++;
  }

  /** The events as they are now, whatever becomes of the store while they are read. */
  snapshot(): Iterable<RecordedEvent> {
    const [chunks, length, shift] = [[...this.#chunks], this.length, this.#shift];
    return {
      *[Symbol.iterator]() {
        for (let i = 0; i < length; i++) yield chunks[i >>> CHUNK_BITS]!.read(i & ROW, shift);
      },
    };
  }

  #chunk(index: number): Chunk {
    return this.#chunks[(index - this.first) >>> CHUNK_BITS] ?? GONE;
  }

  #chargeToAncestor(duration: Micros): void {
    const ancestor = this.#nest.findLast((index) => this.duration(index) !== UNTIMED);
    if (ancestor === undefined) return;
    this.#chunk(ancestor).self[ancestor & ROW] = Math.max(0, this.self(ancestor) - duration);
  }

  #exceeds(share: number): boolean {
    return this.length > this.#limits.events * share || this.#textLength > this.#limits.eventText * share;
  }

  #evict(): void {
    while (this.#chunks.length > 1 && this.#exceeds(SHARE_KEPT)) {
      this.#textLength -= this.#chunks.shift()!.textLength;
      this.first += CHUNK_SIZE;
      this.evicted += CHUNK_SIZE;
    }
    this.#nest = this.#nest.filter((index) => index >= this.first);
    this.generation++;
  }
}
