import { Kind, type Micros } from '../../protocol/events.ts';
import { EventFollower } from '../recording/event-follower.ts';

export interface TagShare {
  tag: string;
  events: number;
  self: Micros;
  wastedRenders: number;
}

/** One click, key or other input, with the sums of the events that it owns. */
export interface InteractionRow {
  /** The index of its own event. */
  event: number;
  events: number;
  /** The time that the components took. */
  time: Micros;
  /** When the last of its events ended. */
  finish: Micros;
  wastedRenders: number;
  tags: Map<string, TagShare>;
}

/** The costliest first. */
export const sharesOf = ({ tags }: InteractionRow): TagShare[] =>
  [...tags.values()].sort((a, b) => b.self - a.self || b.events - a.events);

/** Call `update()` first, and again to catch up. */
export class Interactions extends EventFollower {
  /** By document and number. */
  readonly #rows = new Map<string, InteractionRow>();

  /** The slowest first. */
  get rows(): InteractionRow[] {
    return [...this.#rows.values()].sort((a, b) => b.time - a.time || b.events - a.events);
  }

  /** The interaction that the event is, or belongs to; undefined also if that was not recorded, or has gone. */
  of(event: number): InteractionRow | undefined {
    return this.#rows.get(this.#keyOf(event));
  }

  protected reset(): void {
    this.#rows.clear();
  }

  protected add(from: number, end: number): void {
    const { events } = this.recording;
    for (let event = from; event < end; event++) {
      if (!events.interaction(event)) continue;
      if (events.kind(event) !== Kind.interaction) this.#charge(event);
      else {
        const row = { event, events: 0, time: 0, finish: events.start(event), wastedRenders: 0, tags: new Map() };
        this.#rows.set(this.#keyOf(event), row);
      }
    }
  }

  #keyOf(event: number): string {
    const { events } = this.recording;
    return `${events.document(event)} ${events.interaction(event)}`;
  }

  #charge(event: number): void {
    const { events } = this.recording;
    const row = this.of(event);
    if (!row) return;
    const tag = this.recording.definitionOf(event)?.name ?? '';
    let share = row.tags.get(tag);
    if (!share) row.tags.set(tag, (share = { tag, events: 0, self: 0, wastedRenders: 0 }));
    row.events++;
    share.events++;
    row.time += events.self(event);
    share.self += events.self(event);
    row.finish = Math.max(row.finish, events.finish(event));
    if (!events.isWasted(event) || events.kind(event) !== Kind.render) return;
    row.wastedRenders++;
    share.wastedRenders++;
  }
}
