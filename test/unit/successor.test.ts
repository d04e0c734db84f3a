import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GRACE_MS, successor } from '../../src/server/successor.ts';

const page = (since, more = {}) => ({ origin: 'a', userAgent: 'phone', since, isNew: true, ...more });
const lost = (hasLeft) => ({ origin: 'a', userAgent: 'phone', heardAt: 100, hasLeft });
const LATER = 101 + GRACE_MS;

test('a new panel shows the only page, and leaves a choice to the user', () => {
  expect(successor([page(1)], undefined, 2)).toEqual(page(1));
  expect(successor([page(1), page(2)], undefined, 3)).toBeUndefined();
  expect(successor([page(1, { isEmbedded: true }), page(2)], undefined, 3)).toEqual(page(2));
});

test('a reload is followed past other pages', () => {
  const others = [page(50), page(110, { origin: 'b' }), page(110, { userAgent: 'desk' }), page(110, { isNew: false })];
  expect(successor(others, lost(true), LATER)).toBeUndefined();
  expect(successor([...others, page(120)], lost(true), 121)).toEqual(page(120));
});

test('the page that remains is shown once a closed one has had its time, and never for a sleeping one', () => {
  expect(successor([page(50)], lost(true), 101)).toBeUndefined();
  expect(successor([page(50)], lost(true), LATER)).toEqual(page(50));
  expect(successor([page(50)], lost(false), LATER)).toBeUndefined();
});

test('among several pages, the panel never moves to another origin by itself', () => {
  const any = fc.record({
    origin: fc.constantFrom('a', 'b'),
    userAgent: fc.constant('phone'),
    since: fc.nat(200),
    isNew: fc.boolean(),
  });
  const staysHome = (pages, hasLeft) => successor(pages, lost(hasLeft), LATER)?.origin !== 'b';
  fc.assert(fc.property(fc.array(any, { minLength: 2 }), fc.boolean(), staysHome), { seed: 1 });
});
