import { late, lit, type RuleExamples } from '../../example-pages.ts';
import { styled } from '../styled.ts';

export const examples: RuleExamples = {
  failing: {
    Lit: [
      late(
        lit('static properties = { framed: { type: Boolean } }; static styles = css`:host([framed]) { color: red }`;') +
          '$().framed = true',
      ),
      /reflect: true/,
    ],
    'a value, in a rule of the page': [
      styled('', 'a', 'x-a[color-mode=dark] { color: red }', undefined, `$().colorMode = 'dark'`),
      /`colorMode` is `dark`/,
    ],
  },
  correct: {
    reflected: late(
      lit(
        'static properties = { framed: { type: Boolean, reflect: true } }; static styles = css`:host([framed]) { color: red }`;',
      ) + '$().framed = true',
    ),
    'a default, and a false value': styled(
      ':host, :host([size=m]) { color: red } :host([open]) { color: blue }',
      'a',
      '',
      undefined,
      `$().size = 'm'; $().open = false`,
    ),
  },
};
