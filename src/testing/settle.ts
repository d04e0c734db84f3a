import { SETTLE_LIMIT_MS } from '../protocol/rules.ts';

const POLL_MS = 50;
/** A page that keeps giving the rules new work is judged as it stands after this long. */
export const LONGEST_WAIT_MS = SETTLE_LIMIT_MS + 2000;

/** Asks until no rule has anything pending. */
export async function settle(anyPending: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = performance.now() + LONGEST_WAIT_MS;
  while ((await anyPending()) && performance.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
