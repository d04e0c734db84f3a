import {
  interactionIn,
  isWastedIn,
  type Kind,
  marksOf,
  type Micros,
  type RecordedValue,
  textIndexOf,
  VALUE_TYPES,
  valueRef,
  valueTypeOf,
} from '../../protocol/events.ts';
import { LIMITS } from '../../protocol/limits.ts';
import type { RecordedEvent } from './recorded-event.ts';

export const CHUNK_BITS = 12;
export const CHUNK_SIZE = 1 << CHUNK_BITS;

const bucketOf = (document: number, element: number): number => (element + document * 1021) & (CHUNK_SIZE - 1);

/** What the page's own code took; `UNTIMED` stays as it is. */
export const costOf = ({ duration, overhead = 0 }: RecordedEvent): Micros =>
  duration > 0 ? Math.max(0, duration - overhead) : duration;

/** A run of events in columns, 60 bytes each. It has its own strings and element index, which so go with it. */
export class Chunk {
  length = 0;
  /** Counts a string each time it is used, as a trace spells it out each time. */
  textLength = 0;
  readonly kind = new Uint8Array(CHUNK_SIZE);
  readonly depth = new Uint8Array(CHUNK_SIZE);
  readonly document = new Uint32Array(CHUNK_SIZE);
  readonly element = new Uint32Array(CHUNK_SIZE);
  readonly definition = new Uint32Array(CHUNK_SIZE);
  readonly start = new Float64Array(CHUNK_SIZE);
  readonly duration = new Int32Array(CHUNK_SIZE);
  readonly cost = new Int32Array(CHUNK_SIZE);
  readonly marks = new Uint32Array(CHUNK_SIZE);
  readonly self = new Int32Array(CHUNK_SIZE);
  /** How many events back the parent is; 0 for none. */
  readonly parentDistance = new Uint32Array(CHUNK_SIZE);
  readonly name = new Uint16Array(CHUNK_SIZE);
  readonly stack = new Uint16Array(CHUNK_SIZE);
  readonly delivery = new Uint16Array(CHUNK_SIZE);
  readonly oldValue = new Uint32Array(CHUNK_SIZE);
  readonly newValue = new Uint32Array(CHUNK_SIZE);
  readonly strings = [''];
  readonly #stringIndexes = new Map<string, number>();
  // A chained hash table from element to rows. Rows count from 1 in it, so that 0 ends a chain.
  readonly #lastInBucket = new Uint16Array(CHUNK_SIZE);
  readonly #previousInBucket = new Uint16Array(CHUNK_SIZE);

  append(event: RecordedEvent, parentDistance: number, shift: Micros): void {
    const row = this.length++;
    this.kind[row] = event.kind;
    this.depth[row] = event.depth;
    this.document[row] = event.document;
    this.element[row] = event.element;
    this.definition[row] = event.definition;
    this.start[row] = event.start - shift;
    this.duration[row] = event.duration;
    this.cost[row] = costOf(event);
    this.marks[row] = marksOf(event.interaction ?? 0, !!event.wasted);
    this.self[row] = Math.max(0, this.cost[row]);
    this.parentDistance[row] = parentDistance;
    this.name[row] = this.#intern(event.name);
    this.stack[row] = this.#intern(event.stack);
    this.delivery[row] = this.#intern(event.delivery ?? '');
    this.oldValue[row] = this.#internValue(event.oldValue);
    this.newValue[row] = this.#internValue(event.newValue);
    const bucket = bucketOf(event.document, event.element);
    this.#previousInBucket[row] = this.#lastInBucket[bucket]!;
    this.#lastInBucket[bucket] = row + 1;
    if (this.length === CHUNK_SIZE) this.#stringIndexes.clear();
  }

  read(row: number, shift: Micros): RecordedEvent {
    const event: RecordedEvent = {
      kind: this.kind[row] as Kind,
      depth: this.depth[row]!,
      document: this.document[row]!,
      element: this.element[row]!,
      definition: this.definition[row]!,
      start: this.start[row]! + shift,
      duration: this.duration[row]!,
      name: this.strings[this.name[row]!]!,
      oldValue: this.value(this.oldValue[row]!),
      newValue: this.value(this.newValue[row]!),
      stack: this.strings[this.stack[row]!]!,
    };
    if (this.delivery[row]) event.delivery = this.strings[this.delivery[row]];
    const marks = this.marks[row]!;
    if (this.cost[row] !== event.duration) event.overhead = event.duration - this.cost[row]!;
    if (interactionIn(marks)) event.interaction = interactionIn(marks);
    if (isWastedIn(marks)) event.wasted = true;
    return event;
  }

  value(ref: number): RecordedValue {
    const type = VALUE_TYPES[valueTypeOf(ref)]!;
    return { type, text: type === 'null' || type === 'undefined' ? type : this.strings[textIndexOf(ref)]! };
  }

  /** In ascending order. */
  rowsOf(document: number, element: number): number[] {
    const rows: number[] = [];
    for (let row = this.#lastInBucket[bucketOf(document, element)]! - 1; row >= 0;) {
      if (this.element[row] === element && this.document[row] === document) rows.push(row);
      row = this.#previousInBucket[row]! - 1;
    }
    return rows.reverse();
  }

  #internValue({ type, text }: RecordedValue): number {
    if (type === 'none') return 0;
    return valueRef(type === 'null' || type === 'undefined' ? 0 : this.#intern(text), VALUE_TYPES.indexOf(type));
  }

  #intern(text: string): number {
    if (!text) return 0;
    this.textLength += text.length;
    let index = this.#stringIndexes.get(text);
    if (index === undefined) {
      // Text that was cut to the limit is a view that keeps the whole original alive; a copy is not.
      const kept = text.length < LIMITS.textLength ? text : structuredClone(text);
      index = this.strings.push(kept) - 1;
      this.#stringIndexes.set(kept, index);
    }
    return index;
  }
}
