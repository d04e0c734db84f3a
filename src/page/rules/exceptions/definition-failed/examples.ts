import { a, late, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    'a taken name': [
      late(a('') + `customElements.define('x-a', class extends HTMLElement {})`),
      /already defined, with another class/,
    ],
    'a taken class, caught': [
      late(a('') + `try { customElements.define('x-b', A); } catch {}`),
      /already defined as `x-a`/,
    ],
    'no hyphen': [late(`customElements.define('card', class extends HTMLElement {})`, ''), /not a valid name/],
    'no class': late(`customElements.define('x-a', {})`, ''),
  },
  correct: {
    'asks first': late(a('') + `if (!customElements.get('x-a')) customElements.define('x-a', A)`),
    'a subclass for the second name': late(a('') + `customElements.define('x-b', class extends A {})`),
  },
};
