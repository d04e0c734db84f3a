import { late, lit, type RuleExamples } from '../../example-pages.ts';
import { styled } from '../styled.ts';

export const examples: RuleExamples = {
  failing: {
    '@property': [
      styled(
        '@property --gap { syntax: "<length>"; inherits: false; initial-value: 4px } p { margin: var(--gap) }',
        '<p>p</p>',
      ),
      /no initial value/,
    ],
    '@import': [
      late(lit('static styles = css`@import url("theme.css"); p { margin: 0 }`; render() { return html`<p>p</p>`; }')),
      /cannot import/,
    ],
    '@keyframes in the root, for a rule of the page': [
      styled(
        '@keyframes spin { to { opacity: 0 } }',
        '<p>p</p><slot></slot>',
        'x-a b { animation: spin 1s infinite }',
        '<x-a><b>b</b></x-a>',
      ),
      /`spin` does not run/,
    ],
  },
  correct: {
    'in the document too': styled(
      '@font-face { font-family: Sign; src: local(Arial) } p { font-family: Sign }',
      '<p>p</p>',
      '@font-face { font-family: Sign; src: local(Arial) }',
    ),
    'unused, or in the right tree': styled(
      '@font-face { font-family: Sign; src: local(Arial) } @keyframes fade { to { opacity: 0 } } p { animation: fade 1ms }',
      '<p>p</p>',
    ),
  },
};
