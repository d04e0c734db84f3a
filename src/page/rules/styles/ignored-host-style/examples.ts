import { type RuleExamples } from '../../example-pages.ts';
import { styled } from '../styled.ts';

export const examples: RuleExamples = {
  failing: {
    'content of its own size': [
      styled(':host { display: block } p { width: 300px }', '<p>p</p>', 'x-a { width: 100px }'),
      /of its own, and overflows/,
    ],
    'a background behind blocks': [
      styled(':host { background: teal }', '<div>a</div>'),
      /`background-color` from `:host`/,
    ],
    'a transform': [styled('', 'a', 'x-a { transform: scale(2) }'), /`transform` from `x-a`.*by default/],
    'no box': [styled(':host { display: contents }', '<p>p</p>', 'x-a { background: teal }'), /has no box/],
    'a slot': [styled('slot { margin-top: 9px }', '<slot></slot>', '', '<x-a>a</x-a>'), /a slot is/],
  },
  doubtful: { measured: [styled('', '<div>a</div>', '', undefined, '$().clientWidth'), /`clientWidth` gets no size/] },
  correct: {
    'a flex item, and inline text': styled(
      ':host { background: teal }',
      'a',
      'p { display: flex } p x-a { width: 99px }',
      '<p><x-a></x-a></p><x-a></x-a>',
    ),
    'inherited by the content': styled(
      ':host { display: contents } p { margin: inherit }',
      '<p>p</p>',
      'x-a { margin: 9px }',
    ),
  },
  mended: {
    'given a box': styled('', 'a', 'x-a { height: 99px }', undefined, `var mend = () => ($().style.display = 'block')`),
  },
};
