import { a, late, lit, onLoad, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    'a slip': [
      late(`customElements.define('user-card', class extends HTMLElement {})`, '<user-crad></user-crad>'),
      /Did you mean `user-card`/,
    ],
    'in a Lit template': late(lit('render() { return html`<x-missing></x-missing>`; }')),
    'with is': '<button is="x-missing"></button>',
    'on a page that never rests': late(
      `let n = 0; setInterval(() => customElements.define('tick-' + n++, class extends HTMLElement {}), 300)`,
    ),
  },
  correct: {
    'defined soon after load': late(onLoad(`await pause(200); ${a('')}`)),
    'only in a template': '<template><x-a></x-a></template>',
    'SVG and reserved names': '<svg><font-face></font-face><x-a></x-a></svg>',
    "Angular's tags": '<app-root ng-version="20" _nghost-a></app-root>',
  },
  mended: {
    defined: late(`var mend = () => { ${a('')} }`),
    removed: late('var mend = () => $().remove()'),
  },
};
