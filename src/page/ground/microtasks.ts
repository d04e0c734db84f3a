import { guarded } from './lifetime.ts';

// A resolved promise's `then` would read the page's `constructor`, and zone.js replaces `queueMicrotask`.

/** Runs the work in each of the next few rounds of microtasks. It is told when the round is the last. */
export async function inMicrotasks(rounds: number, work: (last: boolean) => void): Promise<void> {
  for (let left = rounds; left--;) {
    // oxlint-disable-next-line await-thenable -- Awaiting a plain value is the point.
    await undefined;
    guarded(() => work(!left));
  }
}
