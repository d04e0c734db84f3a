import type { Kind, Micros, RecordedValue } from '../../protocol/events.ts';

/** One event, as it goes into a store and comes out. `Field` in the protocol says what each kind holds. */
export interface RecordedEvent {
  kind: Kind;
  depth: number;
  document: number;
  /** Ids within the document; 0 for none. */
  element: number;
  definition: number;
  /** On the recording's clock, which all frames share. */
  start: Micros;
  /** `UNTIMED` where none of the page's code ran, or its end cannot be seen. */
  duration: Micros;
  /** How much of the duration was the recorder's own work. */
  overhead?: Micros;
  /** The number of the interaction that it is or belongs to, within its document. */
  interaction?: number;
  /** A render that changed nothing, or a write of a value that was new but equal. */
  wasted?: boolean;
  name: string;
  oldValue: RecordedValue;
  newValue: RecordedValue;
  /** As `formatStack` writes it; empty if none was recorded. */
  stack: string;
  /** For a dispatch: a `Delivery` as JSON, which is checked only when it is read. */
  delivery?: string;
}

export const NO_VALUE: RecordedValue = { type: 'none', text: '' };

/** A stretch of the recording's clock, both ends included. */
export interface TimeRange {
  from: Micros;
  to: Micros;
}
