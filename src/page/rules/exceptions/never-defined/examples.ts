import { a, connected, late, lit, onLoad, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    'its script threw first': [late(`$('#missing').value; ${a('')}`), /A script threw `TypeError/],
    'its script is not there': ['<x-a></x-a><script src="/nowhere.js"></script>', /`\/nowhere.js`.*did not load/],
    'a root that waits for a registry, or has one of its own': [
      late(
        a('') +
          `const registry = (() => { try { return new CustomElementRegistry(); } catch {} })();
  $('p').attachShadow({ mode: 'open', customElementRegistry: registry }).innerHTML = registry ? '<x-a></x-a>' : '<x-b></x-b>'`,
        '<p></p>',
      ),
      /another registry|`x-b`/,
    ],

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
  doubtful: {
    "a component's own wrapper": late(connected(`this.append(make('x-a-cell'))`)),
  },
  correct: {
    'a wrapper with no box': '<style>x-island { display: contents; }</style><x-island><p>Text</p></x-island>',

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
