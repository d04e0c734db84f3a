import type { Frame } from '@playwright/test';
import { LONGEST_WAIT_MS } from '../settle.ts';

/** A frame that is navigating, closing or stuck must neither fail a test nor hold it up for good. */
export async function inEach(frames: Frame[], work: (frame: Frame) => Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const expired = new Promise((resolve) => (timer = setTimeout(resolve, LONGEST_WAIT_MS)));
  await Promise.race([Promise.allSettled(frames.map(work)), expired]);
  clearTimeout(timer);
}
