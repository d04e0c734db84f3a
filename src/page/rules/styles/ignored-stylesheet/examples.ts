import { connected, host, late, lit, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    'Lit without a shadow root': [
      late(
        lit(
          'static styles = css`p { color: red }`; createRenderRoot() { return this; } render() { return html`<p>p</p>`; }',
        ),
      ),
      /without a shadow root/,
    ],
    'a missing file': [late(host('<link rel="stylesheet" href="missing.css"><p>p</p>')), /404/],
    wiped: [
      late(host('<style>p { color: red }</style>', `connectedCallback() { this.root.innerHTML = '<p>p</p>'; }`)),
      /was removed/,
    ],
    'a module in place of text': [late(host('<style>[object Object]</style><p>p</p>')), /in place of CSS/],
  },
  correct: {
    'a sheet for both places': late(connected(`this.innerHTML = '<style>:host, x-a { color: red }</style>a'`)),
    'rendered again with its styles': late(
      host(
        '<style>p { color: red }</style>',
        `connectedCallback() { this.root.innerHTML = '<style>p { color: red }</style><p>p</p>'; }`,
      ),
    ),
  },
};
