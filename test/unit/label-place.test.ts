import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LABEL_HEIGHT, labelPlace, regionLabelPlaces } from '../../src/content/overlay/label-place.ts';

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

test('the labels of slots and parts never cover each other', () => {
  const region = fc.record({
    box: fc.tuple(position, position, length, length),
    width: fc.integer({ min: 1, max: 300 }),
  });
  const property = fc.property(fc.array(region, { minLength: 1, maxLength: 20 }), (regions) => {
    const labels = regionLabelPlaces(regions, [800, 600]).map(([left, top], i) => ({
      left,
      top,
      right: left + regions[i].width,
    }));
    for (const a of labels) {
      const covering = labels.filter(
        (b) => Math.abs(a.top - b.top) < LABEL_HEIGHT && a.left < b.right && b.left < a.right,
      );
      expect([covering.length, a.left >= 0, a.right <= 800]).toEqual([1, true, true]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
