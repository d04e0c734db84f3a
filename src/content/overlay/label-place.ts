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

export const LABEL_HEIGHT = 16;

/**
 * For many boxes at once: in rows below them all, or above where there is more room, so that no label covers another
 * or a box. Each is under the middle of its box, from which a line can run to it. The rightmost gets the nearest row,
 * so that lines cross no labels.
 */
export function regionLabelPlaces(
  regions: { box: Box; width: number }[],
  viewport: Size,
): [left: number, top: number][] {
  const top = Math.min(...regions.map(({ box }) => box[1])) - GAP;
  const bottom = Math.max(...regions.map(({ box }) => box[1] + box[3])) + GAP;
  const needed = Math.min(regions.length * LABEL_HEIGHT, viewport[1] / 2);
  const goesUp = viewport[1] - bottom < needed && top >= needed;
  const spots = regions.map(({ box, width }) => ({
    left: clamp(box[0] + box[2] / 2, viewport[0] - width),
    width,
    row: -1,
  }));
  const first = goesUp ? top - LABEL_HEIGHT : Math.min(bottom, viewport[1] - needed);
  for (const spot of spots.toSorted((a, b) => b.left - a.left)) {
    const inTheWay = spots.filter(({ left, row }) => row >= 0 && left <= spot.left + spot.width);
    spot.row = Math.max(-1, ...inTheWay.map(({ row }) => row)) + 1;
  }
  return spots.map(({ left, row }) => [left, first + row * (goesUp ? -LABEL_HEIGHT : LABEL_HEIGHT)]);
}
