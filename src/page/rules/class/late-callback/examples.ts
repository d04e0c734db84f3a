import { a, early, late, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    added: [late(a('') + 'A.prototype.connectedCallback = function () {}'), /added after/],
    'replaced in a timer': [
      early(
        a('disconnectedCallback() {}') +
          'setTimeout(() => Object.assign(A.prototype, { disconnectedCallback() {} }), 50)',
      ),
      /replaced/,
    ],
    'on the base class': late(
      'class Base extends HTMLElement {};' + a('', 'Base') + 'Base.prototype.adoptedCallback = () => {}',
    ),
    'a class field': [late(a('connectedCallback = () => {};')), /class field/],
  },
  correct: {
    'patched before define': late(
      `class A extends HTMLElement {}; A.prototype.connectedCallback = () => {}; customElements.define('x-a', A)`,
    ),
    'reached through super': late(
      'class Base extends HTMLElement { connectedCallback() {} };' +
        a('connectedCallback() { super.connectedCallback(); }', 'Base') +
        'Base.prototype.connectedCallback = () => {}; A.prototype.render = () => {}',
    ),
    'bound to the instance': late(
      a(
        'constructor() { super(); this.connectedCallback = this.connectedCallback.bind(this); } connectedCallback() {}',
      ),
    ),
  },
  mended: {
    deleted: late(
      a('') + 'A.prototype.connectedCallback = () => {}; var mend = () => delete A.prototype.connectedCallback',
    ),
  },
};
