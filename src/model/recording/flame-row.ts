import type { Micros } from '../../protocol/events.ts';
import type { EventStore } from './event-store.ts';
import type { TimeRange } from './recorded-event.ts';
import { TimeOrder, withRoom } from './time-order.ts';

/** The events of one lane at one depth. They can overlap, as asynchronous renders do. */
export class FlameRow {
  readonly #events: EventStore;
  readonly #order: TimeOrder;
  /** For each position, that of the event up to there which finishes last. */
  #furthest: Uint32Array = new Uint32Array(0);

  constructor(events: EventStore) {
    this.#events = events;
    this.#order = new TimeOrder(events);
  }

  add(added: number[]): void {
    const changed = this.#order.add(added);
    const furthest = (this.#furthest = withRoom(this.#furthest, this.#order.length));
    for (let at = changed; at < this.#order.length; at++) {
      furthest[at] = at > 0 && this.#finishAt(furthest[at - 1]!) > this.#finishAt(at) ? furthest[at - 1]! : at;
    }
  }

  /**
   * Visits one event for each `step` of the range in which any starts: the one that reaches furthest. So drawing costs
   * by the pixel, however many events there are. Steps count from zero, so that panning picks the same events.
   */
  sample({ from, to }: TimeRange, step: Micros, visit: (event: number) => void): void {
    const order = this.#order;
    const furthest = this.#furthest;
    let at = order.search(from);
    if (at > 0 && this.#finishAt(furthest[at - 1]!) >= from) visit(order.at(furthest[at - 1]!));
    while (at < order.length && order.startAt(at) <= to) {
      const next = Math.max(at + 1, order.search((Math.floor(order.startAt(at) / step) + 1) * step));
      visit(order.at(furthest[next - 1]! >= at ? furthest[next - 1]! : next - 1));
      at = next;
    }
  }

  #finishAt(position: number): Micros {
    return this.#events.finish(this.#order.at(position));
  }
}
