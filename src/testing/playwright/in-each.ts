import type { Frame } from '@playwright/test';
import { within } from '../../protocol/patience.ts';
import { LONGEST_WAIT_MS } from '../settle.ts';

/** A frame that is navigating, closing or stuck must neither fail a test nor hold it up for good. */
export async function inEach(frames: Frame[], work: (frame: Frame) => Promise<unknown>): Promise<void> {
  await within(LONGEST_WAIT_MS, Promise.allSettled(frames.map(work)));
}
