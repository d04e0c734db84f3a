import { late, lit, type RuleExamples } from '../../example-pages.ts';
import { styled } from '../styled.ts';

export const examples: RuleExamples = {
  failing: {
    'a descendant inside ::slotted()': [
      styled('::slotted(p b) { color: red }', '<slot></slot>', '', '<x-a><p><b>b</b></p></x-a>'),
      /no combinator/,
    ],
    'a condition after ::slotted(), in a constructed sheet': [
      late(
        lit('static styles = css`::slotted(p):first-child { color: red }`; render() { return html`<slot></slot>`; }'),
        '<x-a><p>p</p></x-a>',
      ),
      /::slotted\(p:first-child\)/,
    ],
    'a child of a part': [
      styled('', '<p part="row"><b>b</b></p>', 'x-a::part(row) b { color: red }'),
      /only the part itself/,
    ],
    piercing: [styled('', '<p>p</p>', 'x-a >>> p { color: red }'), /pierces/],
    ':host without parentheses': [styled(':host:hover p { color: red }', '<p>p</p>'), /:host\(:hover\) p/],
    'nested in :host': [styled(':host { &[open] { color: red } }', 'a', '', '<x-a open></x-a>'), /:host\(\[open\]\)/],
  },
  correct: {
    'valid selectors': styled(
      ':host(.on) p, :host(:hover), :host::before, ::slotted(b)::after { color: red }',
      '<p part="row"><slot></slot></p>',
      'x-a::part(row):hover { color: blue }',
      '<x-a class="on"><b>b</b></x-a>',
    ),
    'a comment, and a dead rule that means nothing here': styled(
      '/* ::slotted(b) i {} */ ::slotted(table) td { color: red }',
      '<slot></slot>',
      '',
      '<x-a><b><i>i</i></b></x-a>',
    ),
  },
  mended: {
    rewritten: styled(
      '::host { color: red }',
      'a',
      '',
      undefined,
      `var mend = () => ($().root.firstChild.textContent = ':host { color: red }')`,
    ),
  },
};
