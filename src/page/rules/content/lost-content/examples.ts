import { a, connected, host, late, lit, onLoad, type RuleExamples } from '../../example-pages.ts';

const SERVED = '<x-a><template shadowrootmode="open"><b>In stock</b></template></x-a>';
const WRAPS = `const text = this.querySelector('em')?.textContent ?? ''; this.innerHTML = '<q>' + text + '</q>';`;
const LIGHT = lit('createRenderRoot() { return this; } render() { return html`<b>Text</b>`; }');

export const examples: RuleExamples = {
  failing: {
    'a declarative root': [late(host('<i></i>'), SERVED), /emptied the declarative/],
    'rendered beside it': [late(lit('render() { return html`<b>In stock</b>`; }'), SERVED), /shows twice/],
    'left as a template': [late(a('') + `$('p').innerHTML = '${SERVED}'`, '<p></p>'), /did not become/],
    'after a move': [
      late(connected(WRAPS) + onLoad('await pause(50); move()'), '<x-a><em>Less</em></x-a>'),
      /connected again/,
    ],
    "Lit's light content": [late(LIGHT + onLoad(`await pause(50); $().innerHTML = '<b>Text</b>'`)), /Lit had rendered/],
  },
  doubtful: { 'perhaps a placeholder': late(connected(`this.innerHTML = '<p>Done</p>'`), '<x-a><p>Loading</p></x-a>') },
  correct: {
    'the root is used': late(
      a(`constructor() { super(); this.shadowRoot ?? this.attachShadow({ mode: 'open' }); }`),
      SERVED,
    ),
    'the same is rendered again': late(host('<b>In stock</b>'), SERVED),
    'read once': late(
      connected(`if (this.done) return; this.done = true; ${WRAPS}`) + 'move()',
      '<x-a><em>Less</em></x-a>',
    ),
    'a text as placeholder': late(connected(`this.textContent = 'Done'`), '<x-a>Loading</x-a>'),
    "the page changes a host's children": late(
      lit('render() { return html`<slot></slot>`; }') + onLoad(`await pause(50); $().innerHTML = '<b>New</b>'`),
      '<x-a><b>Old</b></x-a>',
    ),
  },
};
