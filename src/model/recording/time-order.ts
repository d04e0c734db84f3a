import type { Micros } from '../../protocol/events.ts';
import type { EventStore } from './event-store.ts';

const BLOCK = 8;

/** The array itself if it has room for `length` numbers, otherwise a longer copy. */
export function withRoom(array: Uint32Array, length: number): Uint32Array {
  if (length <= array.length) return array;
  const longer = new Uint32Array(Math.max(length, Math.ceil(array.length * 1.25)));
  longer.set(array);
  return longer;
}

/** Events in the order of their start, and of their arrival where the clock cannot tell them apart. */
export class TimeOrder {
  length = 0;
  readonly #events: EventStore;
  #indexes: Uint32Array = new Uint32Array(0);
  /** The start at every `BLOCK`th position, so that a search reads as few events among a million as among a hundred. */
  readonly #blockStarts: Micros[] = [];

  constructor(events: EventStore) {
    this.#events = events;
  }

  at(position: number): number {
    return this.#indexes[position]!;
  }

  startAt(position: number): Micros {
    return this.#events.start(this.#indexes[position]!);
  }

  /** Takes events newer than any that it has, ascending. Returns the first position that has changed. */
  add(added: number[]): number {
    const events = this.#events;
    added.sort((a, b) => events.start(a) - events.start(b));
    const indexes = (this.#indexes = withRoom(this.#indexes, this.length + added.length));
    // Merging from the back moves only what the new events overtake, which is little: frames send promptly.
    let old = this.length;
    this.length += added.length;
    for (let i = added.length - 1; i >= 0; i--) {
      const start = events.start(added[i]!);
      for (; old > 0 && this.startAt(old - 1) > start; old--) indexes[old + i] = indexes[old - 1]!;
      indexes[old + i] = added[i]!;
    }
    for (let block = Math.ceil(old / BLOCK); block * BLOCK < this.length; block++) {
      this.#blockStarts[block] = this.startAt(block * BLOCK);
    }
    return old;
  }

  /** The first position whose event starts at or after `time`. */
  search(time: Micros): number {
    const blockStarts = this.#blockStarts;
    let block = 0;
    for (let end = blockStarts.length; block < end;) {
      const middle = (block + end) >>> 1;
      if (blockStarts[middle]! < time) block = middle + 1;
      else end = middle;
    }
    let low = Math.max(0, (block - 1) * BLOCK + 1);
    let high = Math.min(this.length, block * BLOCK);
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.startAt(middle) < time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** -1 if the event is not here. */
  positionOf(event: number): number {
    if (!this.#events.has(event)) return -1;
    return this.#indexes.subarray(0, this.length).indexOf(event, this.search(this.#events.start(event)));
  }
}
