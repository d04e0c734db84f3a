import { LIMITS } from '../../protocol/limits.ts';

/** Bounds on one recording. docs/timeline.md states them for users. */
export const RECORDING_LIMITS = {
  events: LIMITS.eventsKept as number,
  /** Characters of the events' names, values and stacks together. Past this the oldest events go. */
  eventText: 200_000_000,
  /** Past this the oldest closed documents go. */
  documents: 1000,
  /** Characters of all definitions and findings, as JSON. Past this, further ones are ignored. */
  detailText: 50_000_000,
};
export type RecordingLimits = typeof RECORDING_LIMITS;
