import type { AnyFunction } from '../hook/types.ts';
import { apply, now } from './natives.ts';

// Adds up the time of our own work inside the page's events, so that it can be taken off their durations. The clock is
// too coarse for one piece of work, but it ticks as often during ours as during the page's, so the sums hold.

/** An event is under way. At other times our work is in nobody's duration, and the clock is left alone. */
export let metering = false;
let isOurs = false;
let since = 0;
let spent = 0;

/** Microseconds of our work up to `time`, which is the present. */
export const spentBy = (time: number): number => (isOurs ? spent + time - since : spent);

/** Says whose code runs from now on, and returns whose ran before. */
export function switchTo(ours: boolean, time?: number): boolean {
  if (ours === isOurs || !metering) return isOurs;
  if (ours) since = time ?? now();
  else spent += (time ?? now()) - since;
  isOurs = ours;
  return !ours;
}

/** The outermost event begins, with work of ours. */
export function startMeter(time: number): void {
  metering = isOurs = true;
  since = time;
}

export function stopMeter(): void {
  metering = isOurs = false;
}

const runningAs =
  (ours: boolean) =>
  <Work extends (...args: never[]) => unknown>(work: Work): Work =>
    function (this: unknown, ...args: unknown[]) {
      const before = switchTo(ours);
      try {
        return apply(work as unknown as AnyFunction, this, args);
      } finally {
        switchTo(before);
      }
    } as unknown as Work;

/** Wraps a function of ours that the page's calls lead to. */
export const metered = runningAs(true);
/** Wraps a function of the page's or the browser's that ours calls on the page's behalf. */
export const unmetered = runningAs(false);
