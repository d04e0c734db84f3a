import { late, lit, onLoad, type RuleExamples } from '../../example-pages.ts';

/** A list that renders its rows again a few times, passing each the expression, in which `i` and `this.turn` count. */
const list = (passed: string, row = 'render() { return html`row`; }', { rows = 25, turns = 1 } = {}): string =>
  late(
    `customElements.define('x-row', class extends LitElement { static properties = { given: {} }; ${row} }); const SAME = {};` +
      lit(`static properties = { turn: {} }; constructor() { super(); this.turn = 0; }
           render() { return Array.from({ length: ${rows} }, (_, i) => html\`<x-row .given=\${${passed}}></x-row>\`); }`) +
      onLoad(`for (let turn = 1; turn <= ${turns}; turn++) { await pause(0); $().turn = turn; }`),
  );

export const examples: RuleExamples = {
  failing: {
    'slow renders': list(
      '[i]',
      'render() { for (const end = performance.now() + (this.hasUpdated ? 12 : 0); performance.now() < end; ); return html`row`; }',
    ),
  },
  doubtful: {
    'an equal object': [
      list('{ tags: [i], since: new Date(0) }'),
      /`<x-a>` passes a new value for `given` that is equal/,
    ],
    'a new function': [list('() => i'), /`<x-a>` passes a new function for `given`/],
    'a value that few rows show': [
      list('this.turn', 'render() { return html`${this.given < 0}`; }', { turns: 5 }),
      /`<x-a>` passes new values for `given`/,
    ],
    'a copy from a script': [
      late(
        lit('static properties = { items: {} }; render() { return html`${this.items}`; }') +
          onLoad('for (let i = 0; i < 25; i++) { $().items = [1, 2]; await $().updateComplete; }'),
      ),
      /A script passes a new value for `items`/,
    ],
  },
  correct: {
    'the same object': list('SAME'),
    'a few copies': list('[i]', undefined, { rows: 5, turns: 2 }),
    'text that changes': list('[this.turn]', 'render() { return html`${this.given[0]}`; }', { turns: 5 }),
    'a function whose result changes': list('() => this.turn', 'render() { return html`${this.given()}`; }'),
    'a field whose value changes': list('() => this.turn', 'render() { return html`<input .value=${this.given()}>`; }'),
    'a style on the host': list(
      '() => this.turn',
      'render() { return html`row`; } updated() { this.style.order = this.given(); }',
    ),
    'a canvas': list('() => this.turn', 'render() { return html`<canvas></canvas>`; }'),
  },
};
