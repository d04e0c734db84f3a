import { connected, host, late, lit, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    'a placeholder in plain quotes': [late(host('<p>${this.name}</p>')), /nothing filled/],

    'a default that is wiped': [
      late(
        lit(
          `static properties = { v: {} }; constructor() { super(); this.v = 's'; } render() { return 'Size ' + this.v; }`,
        ) + '$().v = undefined',
      ),
      /wiped its default/,
    ],

    'a value that came late': [
      late(connected('this.textContent = `Hi ${this.who}`', 'set who(_) {}') + `$().who = 'Ada'`),
      /property `who` came only after/,
    ],

    'an async render': [late(lit('async render() { return html`<p>Text</p>`; }')), /must not be `async`/],
    'templates that are joined': late(lit("render() { return [html`<p>a</p>`].join(''); }")),
    'no return': [late(lit('render() { html`<p>Text</p>`; }')), /does not return/],
    'a script': [late(connected(`this.innerHTML = '<script>go()<' + '/script>'`)), /never runs/],
  },
  doubtful: {
    'a title that is missing': [
      late(host('<p></p>', `connectedCallback() { this.root.firstChild.title = this.hint; }`)),
      /`title` of its `<p>`/,
    ],
    'a string of markup': late(lit(`render() { return '<b>Text</b>'; }`)),
  },
  correct: {
    quoted: late(host('<code>[object Object]</code>')),
    'nothing to show': late(lit('render() { return this.open ? html`<p>Text</p>` : undefined; }')),
  },
};
