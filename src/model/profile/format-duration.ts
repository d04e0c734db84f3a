import type { Micros } from '../../protocol/events.ts';

/** Milliseconds, with no more decimals than a clock of this resolution can tell. */
export function formatMillis(time: Micros, resolution: Micros): string {
  const decimals = [1000, 100, 10].findIndex((step) => resolution >= step);
  return `${(time / 1000).toFixed(decimals < 0 ? 3 : decimals)} ms`;
}

/** A duration below the clock's resolution is shown as a bound, never as exact. */
export function formatDuration(duration: Micros, resolution: Micros): string {
  // A clock's readings are rounded, so one step can come out a microsecond short.
  return duration < Math.max(1, resolution - 1)
    ? `< ${formatMillis(Math.max(1, resolution), resolution)}`
    : formatMillis(duration, resolution);
}
