import type { Micros } from '../../protocol/events.ts';

/** Chrome's, for while the page's is unknown. */
const USUAL_RESOLUTION = 100;

/** The decimals of a millisecond that steps of this size can tell. A measured step is a little off: 99 means 100. */
const decimalsOf = (step: Micros): number =>
  Math.min(3, Math.max(0, Math.ceil(3 - Math.log10(Math.max(1, step) * 1.1))));

const formats: Intl.NumberFormat[] = [];
const formatWith = (digits: number): Intl.NumberFormat =>
  (formats[digits] ??= new Intl.NumberFormat('en', { minimumFractionDigits: digits, maximumFractionDigits: digits }));

/** A moment, always in milliseconds so that a column of them can be compared: `12,345.6 ms`. */
export const formatTime = (time: Micros, resolution?: Micros): string =>
  `${formatWith(decimalsOf(resolution || USUAL_RESOLUTION)).format(time / 1000)} ms`;

/**
 * A duration, with no more digits than a clock with steps of `resolution` can tell: `1.3 ms`, `2.05 s`, and
 * `< 0.1 ms` below one step. Empty for an untimed event.
 */
export function formatDuration(duration: Micros, clockResolution?: Micros): string {
  const resolution = clockResolution || USUAL_RESOLUTION;
  if (duration < 0) return '';
  if (duration >= 999_500) return `${(duration / 1e6).toFixed(2)} s`;
  const step = Math.max(resolution, 10 ** (3 - decimalsOf(resolution)));
  if (duration < step * 0.9) return `< ${formatTime(step, resolution)}`;
  return formatTime(duration, duration >= 100_000 ? 1000 : resolution);
}
