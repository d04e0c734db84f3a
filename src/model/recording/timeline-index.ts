import { type EventFilter, matcherOf, NO_FILTER } from './event-filter.ts';
import { EventFollower } from './event-follower.ts';
import { FlameRow } from './flame-row.ts';
import type { TimeRange } from './recorded-event.ts';
import type { Recording } from './recording.ts';
import { TimeOrder } from './time-order.ts';

export const MAX_LANES = 100;
/** The lane that the documents past `MAX_LANES` share. */
export const SHARED_LANE = -1;

/** The events that pass a filter, arranged for the list and for the flame chart. */
export class TimelineIndex extends EventFollower {
  order = new TimeOrder(this.recording.events);
  /** Rows by depth, for each document that has events. The keys do not depend on the filter. */
  readonly lanes = new Map<number, (FlameRow | undefined)[]>();
  /** From the first start to the last finish; null with no events. */
  extent: TimeRange | null = null;
  readonly #matches: (event: number) => boolean;

  constructor(recording: Recording, filter: EventFilter = NO_FILTER) {
    super(recording);
    this.#matches = matcherOf(recording, filter);
  }

  laneOf(document: number): number {
    return this.lanes.has(document) || this.lanes.size < MAX_LANES ? document : SHARED_LANE;
  }

  protected reset(): void {
    this.order = new TimeOrder(this.recording.events);
    this.lanes.clear();
    this.extent = null;
  }

  protected add(first: number, end: number): void {
    const { events } = this.recording;
    const added: number[] = [];
    const addedByRow = new Map<FlameRow, number[]>();
    let { from, to } = this.extent ?? { from: Infinity, to: -Infinity };
    for (let event = first; event < end; event++) {
      const lane = this.laneOf(events.document(event));
      let rows = this.lanes.get(lane);
      if (!rows) this.lanes.set(lane, (rows = []));
      if (!this.#matches(event)) continue;
      const row = (rows[events.depth(event)] ??= new FlameRow(events));
      if (!addedByRow.get(row)?.push(event)) addedByRow.set(row, [event]);
      added.push(event);
      from = Math.min(from, events.start(event));
      to = Math.max(to, events.finish(event));
    }
    if (!added.length) return;
    this.extent = { from, to };
    this.order.add(added);
    for (const [row, addedToRow] of addedByRow) row.add(addedToRow);
  }
}
