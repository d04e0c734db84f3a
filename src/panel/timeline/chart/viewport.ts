import type { TimeRange } from '../../../model/recording/recorded-event.ts';
import type { TimelineIndex } from '../../../model/recording/timeline-index.ts';
import type { Micros } from '../../../protocol/events.ts';

const MIN_SPAN: Micros = 100;

export const spanOf = ({ from, to }: TimeRange): Micros => to - from;

/** A view that shows something with its surroundings. */
export function rangeAround(from: Micros, to: Micros, resolution: Micros): TimeRange {
  const margin = Math.max((to - from) / 2, 20 * resolution, MIN_SPAN);
  return { from: from - margin, to: to + margin };
}

/** All events, and the page's load if that came after the first. */
export function wholeRange({ extent, recording: { top } }: TimelineIndex): TimeRange {
  const { from, to } = extent ?? { from: 0, to: 0 };
  const loaded = (top?.offset ?? 0) + (top?.status?.load ?? top?.status?.domContentLoaded ?? 0);
  const end = Math.max(to, loaded);
  const margin = Math.max((end - from) / 50, 5 * MIN_SPAN);
  return { from: Math.max(0, from - margin), to: end + margin };
}

/** Moves a view back inside the whole. Null, which stands for the whole, once it is as wide. */
export function confine(view: TimeRange, whole: TimeRange): TimeRange | null {
  const span = spanOf(view);
  if (span >= spanOf(whole)) return null;
  const from = Math.max(whole.from, Math.min(view.from, whole.to - span));
  return { from, to: from + span };
}

/** Scales the span by `factor`, keeping `anchor` where it is on screen. */
export function zoom(view: TimeRange, anchor: Micros, factor: number): TimeRange {
  const scale = Math.max(factor, MIN_SPAN / spanOf(view));
  return { from: anchor - (anchor - view.from) * scale, to: anchor + (view.to - anchor) * scale };
}

export const pan = ({ from, to }: TimeRange, by: Micros): TimeRange => ({ from: from + by, to: to + by });

/** The smallest of 1, 2, 5, 10, 20… that is at least `least`. */
export function roundStep(least: Micros): Micros {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10);
}
