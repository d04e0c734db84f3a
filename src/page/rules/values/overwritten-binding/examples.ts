import { late, lit, onLoad, type RuleExamples } from '../../example-pages.ts';

const page = (script: string): string =>
  late(
    `customElements.define('x-b', class extends LitElement { static properties = { word: {}, side: {} }; });` +
      lit(
        'static properties = { word: {}, side: {} }; render() { return html`<x-b .word=${this.word} .side=${this.side ?? "front"}></x-b>`; }',
      ) +
      onLoad(`await pause(20); const b = $().shadowRoot.firstElementChild; ${script}`),
  );

export const examples: RuleExamples = {
  failing: {},
  doubtful: {
    'turned, then reused': [page(`b.side = 'back'; $().word = 'next'`), /left `side` alone/],
    twice: page(`b.side = 'back'; b.side = 'edge'; $().word = 'next'`),
  },
  correct: {
    'the parent follows': page(`b.side = $().side = 'back'; $().word = 'next'`),
    'never reused': page(`b.side = 'back'`),
  },
};
