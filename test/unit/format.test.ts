import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatCount } from '../../src/model/format-count.ts';
import { formatDuration } from '../../src/model/profile/format-duration.ts';

test.each([
  [-1, 100, ''],
  [0, 100, '< 0.1 ms'],
  [99, 99, '0.1 ms'],
  [1300, 100, '1.3 ms'],
  [1300, 0, '1.3 ms'],
  [0, 1000, '< 1 ms'],
  [3000, 1000, '3 ms'],
  [35, 5, '0.035 ms'],
  [123_400, 100, '123 ms'],
  [2_050_000, 100, '2.05 s'],
])('%i µs on a clock with steps of %i µs is %j', (duration, resolution, expected) => {
  expect(formatDuration(duration, resolution)).toBe(expected);
});

test('counts are grouped as in English', () => {
  const count = fc.oneof(fc.integer({ min: -2000, max: 2000 }), fc.maxSafeNat());
  fc.assert(
    fc.property(count, (each) => formatCount(each) === each.toLocaleString('en')),
    { seed: 17 },
  );
});
