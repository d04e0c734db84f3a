import { connected, early, host, late, lit, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    'slotted content': [
      late(host('<slot></slot>') + `$().root.querySelector('b').remove()`, '<x-a><b>b</b></x-a>'),
      /light child/,
    ],
    'before the first render': [
      late(lit('render() { return html`<input>`; }') + `$().shadowRoot.querySelector('input').value = 1`),
      /updateComplete/,
    ],
    closest: [
      late(host('<b>b</b>') + `$().root.firstChild.closest('main').remove()`, '<main><x-a></x-a></main>'),
      /stays in its own tree/,
    ],
  },
  doubtful: {
    'a fragment that was appended': [
      late(
        connected(
          `const part = new Range().createContextualFragment('<p>p</p>'); this.attachShadow({ mode: 'open' }).append(part); part.querySelector('p');`,
        ),
      ),
      /fragment was empty/,
    ],
    'further down the page': [
      early(connected(`document.getElementById('menu');`), '<x-a></x-a><p id="menu">p</p>'),
      /parser had reached/,
    ],
    'with no exception': [
      late(host('<p id="total">p</p>') + `document.getElementById('total')?.remove()`),
      /does not enter/,
    ],
  },
  correct: {
    'a search for all there is': late(
      host('<slot></slot>', `connectedCallback() { this.root.firstChild.querySelectorAll('*'); }`),
      '<x-a><p></p></x-a>',
    ),

    'a second place to look': late(
      host('<p>p</p>') + `(document.querySelector('p') ?? $().root.querySelector('p')).remove()`,
    ),
    'asked again': late(
      lit(
        `connectedCallback() { super.connectedCallback(); this.find(); } updated() { this.find(); } find() { this.renderRoot.querySelector('p'); }` +
          'render() { return html`<p>p</p>`; }',
      ),
    ),
  },
};
