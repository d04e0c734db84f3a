import fc from 'fast-check';
import { expect, test } from 'vitest';
import { labelPlace } from '../../src/content/overlay/label-place.ts';

const position = fc.integer({ min: -2000, max: 2000 });
const length = fc.nat(1000);

test('a label stays in the viewport, and off a box that leaves room for it', () => {
  const property = fc.property(position, position, length, length, (x, y, width, height) => {
    const [left, top] = labelPlace([x, y, width, height], [200, 20], [800, 600]);
    expect([left >= 0, left + 200 <= 800, top >= 0, top + 20 <= 600]).toEqual([true, true, true, true]);
    if (y >= 24 || y + height <= 576) expect(top + 20 <= y || top >= y + height).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
