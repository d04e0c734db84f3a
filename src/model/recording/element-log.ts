import { Kind, type Micros, type RecordedValue } from '../../protocol/events.ts';
import type { ElementRef } from '../element-ref.ts';
import { EventFollower } from './event-follower.ts';
import type { Recording } from './recording.ts';

/** A point among the events. `event` settles the order where the clock is too coarse to. */
export interface Moment {
  time: Micros;
  event?: number;
}

export interface ValueThen {
  name: string;
  value: RecordedValue;
  /** The event that set it; -1 if it is known only as the old value of a later change. */
  event: number;
}

export type ChangeKind = typeof Kind.attribute | typeof Kind.property;

/** One element's events, and what they tell of its attributes and properties at any moment. */
export class ElementLog extends EventFollower {
  /** Indexes, ascending. */
  history: number[] = [];
  readonly #element: ElementRef;
  readonly #changes = { [Kind.attribute]: new Map<string, number[]>(), [Kind.property]: new Map<string, number[]>() };

  constructor(recording: Recording, element: ElementRef) {
    super(recording);
    this.#element = element;
  }

  /** Every attribute or property that has a recorded change, by name. */
  valuesAt(kind: ChangeKind, moment: Moment): ValueThen[] {
    const { events } = this.recording;
    return Array.from(this.#changes[kind], ([name, changes]) => {
      const event = changes[this.#countUpTo(changes, moment) - 1] ?? -1;
      return { name, event, value: event < 0 ? events.oldValue(changes[0]!) : events.newValue(event) };
    }).sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** The event nearest in time, or the one that is running then; -1 if there is none. */
  eventNear(time: Micros): number {
    const { events } = this.recording;
    const count = this.#countUpTo(this.history, { time });
    const [before = -1, after = -1] = [this.history[count - 1], this.history[count]];
    if (before < 0 || after < 0) return Math.max(before, after);
    return time - events.finish(before) <= events.start(after) - time ? before : after;
  }

  protected reset(): void {
    this.history = [];
    for (const changes of Object.values(this.#changes)) changes.clear();
  }

  protected add(from: number): void {
    const { events } = this.recording;
    for (const event of events.historyOf(this.#element, from)) {
      this.history.push(event);
      const kind = events.kind(event);
      if (kind !== Kind.attribute && kind !== Kind.property) continue;
      const name = events.name(event);
      if (!this.#changes[kind].get(name)?.push(event)) this.#changes[kind].set(name, [event]);
    }
  }

  #countUpTo(list: number[], { time, event = Infinity }: Moment): number {
    let [low, high] = [0, list.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const start = this.recording.events.start(list[middle]!);
      if (start < time || (start === time && list[middle]! <= event)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
