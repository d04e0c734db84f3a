import { a, late, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    'never defined': [
      late('class Card extends HTMLElement { constructor() { super(); } }; new Card()', ''),
      /in no registry/,
    ],
    'a subclass of one that is': late(
      a('') + 'class B extends A { constructor() { super(); } }; Promise.resolve().then(() => new B())',
    ),
  },
  correct: {
    defined: late(a('') + 'move(new A())'),
    'another illegal constructor': late('new Node()', ''),
    caught: late('try { new (class extends HTMLElement {})(); } catch {}', ''),
  },
};
