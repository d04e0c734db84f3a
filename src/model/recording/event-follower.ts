import type { Recording } from './recording.ts';

/** Something derived from a recording's events, which catches up by reading only the new ones. */
export abstract class EventFollower {
  readonly recording: Recording;
  #generation = -1;
  #next = 0;

  constructor(recording: Recording) {
    this.recording = recording;
  }

  update(): this {
    const { generation, first, end } = this.recording.events;
    if (generation !== this.#generation) {
      this.#generation = generation;
      this.#next = first;
      this.reset();
    }
    if (this.#next < end) this.add(this.#next, end);
    this.#next = end;
    return this;
  }

  protected abstract reset(): void;
  /** Takes in the events from `from` up to `end`. */
  protected abstract add(from: number, end: number): void;
}
