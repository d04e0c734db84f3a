import fc from 'fast-check';
import { expect, test } from 'vitest';
import { preludesOf } from '../../src/page/probes/styles/css-text.ts';
import {
  besideHost,
  compoundsOf,
  selectorOf,
  specificityOf,
  splitList,
  unescaped,
} from '../../src/page/probes/styles/selectors.ts';

const SEEDED = { seed: 14, numRuns: 300 };

const simple = fc.constantFrom(
  '.a',
  '#b',
  '.md\\:w-1\\/2',
  '[x="a, b > ]"]',
  ':hover',
  ':is(a > b, .c)',
  '::part(a b)',
);
const compound = fc.record({
  combinator: fc.constantFrom(' ', '>', '+', '~'),
  simples: fc
    .tuple(fc.subarray(['x-a']), fc.array(simple, { minLength: 1, maxLength: 3 }))
    .map((parts) => parts.flat()),
});
const compounds = fc
  .array(compound, { minLength: 1, maxLength: 4 })
  .map(([first, ...rest]) => [{ ...first, combinator: '' }, ...rest]);

test('a selector comes apart into the steps that it was made of', () => {
  fc.assert(
    fc.property(compounds, (steps) => {
      expect(compoundsOf(selectorOf(steps))).toEqual(steps);
    }),
    SEEDED,
  );
});

test('a list splits only at its own commas', () => {
  const selectors = fc.array(compounds.map(selectorOf), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(selectors, (list) => {
      expect(splitList(list.join(' , '))).toEqual(list);
    }),
    SEEDED,
  );
});

test('specificity orders selectors as CSS does', () => {
  const rising = [':where(#a)', 'a', '::slotted(a)', ':host', ':is(a, .b) c', ':host(.a)', '#a'].map(specificityOf);
  expect(rising).toEqual([0, 1, 2, 1000, 1001, 2000, 1_000_000]);
});

test('only conditions on the host itself count as beside it', () => {
  const beside = (selector) => besideHost(compoundsOf(selector)[0]);
  expect(beside(':host.a[b]:hover::before')).toEqual(['.a', '[b]', ':hover']);
  expect([':host(.a)', ':host::part(a):hover', ':host:has(a)', 'a.b'].flatMap(beside)).toEqual([]);
});

test('escapes give the class as the element has it', () => {
  expect(['.md\\:w-1\\/2', '.\\32 xl'].map(unescaped)).toEqual(['.md:w-1/2', '.2xl']);
});

test('the heads of rules are found among comments, strings and URLs', () => {
  const css = `@import url(a;b.css); /* x { */ a >>> b { content: "}"; & i { top: 0 } }
    @media print { ::slotted(p)
      b {} } @supports (a: b) { u {} }`;
  expect([...preludesOf(css)].map(({ text, dependent }) => (dependent ? `(${text})` : text))).toEqual([
    '@import url(a;b.css)',
    'a >>> b',
    '(& i)',
    '@media print',
    '::slotted(p) b',
    '@supports (a: b)',
    '(u)',
  ]);
});
