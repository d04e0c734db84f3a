import { expect, test } from 'vitest';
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
