import type { Micros } from '../../protocol/events.ts';

/** Chrome's, for while the page's is unknown. */
const USUAL_RESOLUTION = 100;

const counts = new Intl.NumberFormat('en');

/** `12,345`, or with a noun `1 element` and `2 elements`. */
export function formatCount(count: number, noun?: string, plural = `${noun}s`): string {
  return noun ? `${counts.format(count)} ${count === 1 ? noun : plural}` : counts.format(count);
}

/**
 * A duration or time, with no more digits than a clock with such steps can tell: `1.3 ms`, `2.05 s`, and
 * `< 0.1 ms` below one step. Empty for an untimed event.
 */
export function formatDuration(duration: Micros, clockResolution?: Micros): string {
  const resolution = clockResolution || USUAL_RESOLUTION;
  if (duration < 0) return '';
  if (duration >= 999_500) return `${(duration / 1e6).toFixed(2)} s`;
  // A measured step is a little off: 99 means 100.
  const decimals = Math.min(3, Math.max(0, Math.ceil(3 - Math.log10(Math.max(1, resolution) * 1.1))));
  const step = Math.max(resolution, 10 ** (3 - decimals));
  if (duration < step * 0.9) return `< ${(step / 1000).toFixed(decimals)} ms`;
  return `${(duration / 1000).toFixed(duration >= 100_000 ? 0 : decimals)} ms`;
}
