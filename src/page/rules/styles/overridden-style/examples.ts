import { type RuleExamples } from '../../example-pages.ts';
import { styled } from '../styled.ts';

export const examples: RuleExamples = {
  failing: {},
  doubtful: {
    '::slotted() against a tag': [
      styled('::slotted(h2) { color: red }', '<slot></slot>', 'h2 { color: blue }', '<x-a><h2>h</h2></x-a>'),
      /loses to `h2`/,
    ],
    'a default on :host': [
      styled(':host { --ink: red } p { color: var(--ink) }', '<p>p</p>', ':root { --ink: blue }'),
      /var\(--ink, red\)/,
    ],
    'a default on an inner element': [
      styled('p { --ink: red; color: var(--ink) }', '<p>p</p>', 'x-a { --ink: blue }'),
      /from `x-a` never arrives/,
    ],
  },
  correct: {
    'overridden on purpose': styled(
      ':host { display: block; padding: 4px; --ink: red } p { color: var(--ink) }',
      '<p>p</p>',
      'x-a { padding: 0; --ink: blue }',
    ),
    'important, and a fallback': styled(
      '::slotted(h2) { color: var(--ink, red) !important }',
      '<slot></slot>',
      'h2 { color: blue } :root { --ink: teal }',
      '<x-a><h2>h</h2></x-a>',
    ),
  },
};
