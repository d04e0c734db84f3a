import { a, early, late, type RuleExamples } from '../../example-pages.ts';

const BUTTON = `class B extends HTMLButtonElement {}; customElements.define('x-a', B, { extends: 'button' });`;

export const examples: RuleExamples = {
  failing: {
    'as a tag': [late(BUTTON), /<button is="x-a">/],
    'created by its name': late(BUTTON + `move(make('x-a'))`, ''),
    'as a tag, defined first': early(BUTTON),
    'on the wrong tag': early(BUTTON, '<div is="x-a"></div>'),
    'is, for an autonomous element': late(a(''), '<button is="x-a"></button>'),
    'is, set afterwards': [
      late(BUTTON + `const b = make('button'); b.setAttribute('is', 'x-a'); move(b)`, ''),
      /after it was created/,
    ],
    'is, as a property': late(BUTTON + `move(Object.assign(make('button'), { is: 'x-a' }))`, ''),
  },
  correct: {
    'the input of the element that it names': late(a(''), '<x-a><template is="x-a"></template></x-a>'),

    'in markup': late(BUTTON, '<button is="x-a"></button>'),
    'created with is, which is then shown': late(
      BUTTON + `const b = make('button', { is: 'x-a' }); b.setAttribute('is', 'x-a'); move(b)`,
      '',
    ),
    'created before its definition': late(
      `const b = make('button', { is: 'x-a' }); b.setAttribute('is', 'x-a'); move(b);` + BUTTON,
      '',
    ),
  },
  mended: {
    replaced: late(BUTTON + `var mend = () => $().replaceWith(new B())`),
  },
};
