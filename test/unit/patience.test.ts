import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { settlesWithin, within } from '../../src/protocol/patience.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('work that ends in time gives its outcome, and leaves no timer', async () => {
  expect(await within(100, Promise.resolve('done'))).toBe('done');
  await expect(within(100, Promise.reject(new Error('failed')))).rejects.toThrow('failed');
  expect(await settlesWithin(100, Promise.resolve())).toBe(true);
  expect(await settlesWithin(100, Promise.reject(new Error('failed')))).toBe(true);
  expect(vi.getTimerCount()).toBe(0);
});

test('work that takes longer is not waited for, and may fail later', async () => {
  const late = new Promise((_, reject) => setTimeout(reject, 101, new Error('late')));
  const outcomes = Promise.all([within(100, late), settlesWithin(100, late)]);
  await vi.advanceTimersByTimeAsync(101);
  expect(await outcomes).toEqual([undefined, false]);
});
