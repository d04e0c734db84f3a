import type { Box } from '../../protocol/overlay.ts';

type Size = [width: number, height: number];

const GAP = 4;

const clamp = (value: number, most: number): number => Math.max(0, Math.min(value, most));

/** Above the box, else below it, else over it; and always in the viewport. */
export function labelPlace([x, y, , height]: Box, label: Size, viewport: Size): [left: number, top: number] {
  const lowest = viewport[1] - label[1];
  const above = y - GAP - label[1];
  const below = y + height + GAP;
  const top = above >= 0 ? above : below <= lowest ? below : y + GAP;
  return [clamp(x, viewport[0] - label[0]), clamp(top, lowest)];
}
