import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseKeepingType, parseLiteral, parseLiterals } from '../../src/model/literal.ts';

function plain(literal) {
  if (literal.type === 'array') return literal.items.map(plain);
  if (literal.type === 'object') return Object.fromEntries(literal.entries.map(([key, value]) => [key, plain(value)]));
  const { text, value } = literal;
  const makers = { string: String, number: Number, bigint: BigInt, date: (iso) => new Date(iso), null: () => null };
  return makers[literal.type]?.(text) ?? (literal.type === 'null' ? null : value);
}

test('reads any JSON as JSON.parse does', () => {
  const agrees = fc.property(fc.json({ stringUnit: 'binary' }), (json) => {
    expect(plain(parseLiteral(json))).toEqual(JSON.parse(json));
  });
  fc.assert(agrees, { seed: 1, numRuns: 500 });
});

test('reads the literals that JSON lacks', () => {
  const source = String.raw`undefined, NaN, -Infinity, -0, .5, -0x1f, 12n, 'it\'s \x41\u{1F600}', {größe: [1,], 2: null}, new Date("2030-01-31"),`;
  // prettier-ignore
  expect(parseLiterals(source).map(plain)).toEqual([
    undefined, NaN, -Infinity, -0, 0.5, -31, 12n, "it's A😀", { größe: [1], 2: null }, new Date('2030-01-31'),
  ]);
  expect(parseLiterals('  ')).toEqual([]);
});

test.each([
  ['alert(1)', 'at “alert(1)”'],
  ['1 + 1', 'Expected a comma'],
  ['[1', 'at the end'],
  ['{a 1}', 'Expected ":"'],
  ['1, 2', 'Expected one value'],
  ['', 'Expected one value'],
  ['Date("2030-02-30")', 'Expected a date'],
  ['Date("01/02/2030")', 'Expected a date'],
  ['['.repeat(200), '100 levels'],
])('refuses %.20s', (source, message) => {
  expect(() => parseLiteral(source)).toThrow(message);
});

test('refuses other text with a message for the user', () => {
  const pieces = fc.constantFrom(...'[]{},:"\'\\ 1n.e-'.split(''), 'u{', 'Date(', ')', '2030-13-01', 'null');
  const explains = fc.property(fc.string({ unit: pieces }), (source) => {
    try {
      parseLiterals(source).map(plain);
    } catch (error) {
      expect(error.message).toMatch(/^Expected /);
    }
  });
  fc.assert(explains, { seed: 1, numRuns: 3000 });
});

test('keeps the type', () => {
  const kept = (source, type) => plain(parseKeepingType(source, type));
  expect([kept(' 12', 'string'), kept(' 12 ', 'number'), kept('12', 'bigint'), kept('"a"', 'null')]).toEqual([
    ' 12',
    12,
    12n,
    'a',
  ]);
  expect(kept('2030-01-31T12:00Z', 'date')).toEqual(new Date('2030-01-31T12:00Z'));
  for (const source of ['', '1,5', '"1"', 'twelve']) expect(() => kept(source, 'number')).toThrow('Expected a number');
  expect(() => kept('1.5', 'bigint')).toThrow('Expected a whole number');
  expect(() => kept('{}', 'array')).toThrow('Expected an array');
});
