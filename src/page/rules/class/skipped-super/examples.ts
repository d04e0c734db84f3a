import { a, late, lit, type RuleExamples } from '../../example-pages.ts';

const RENDER = 'render() { return html`<p>Text</p>`; }';

export const examples: RuleExamples = {
  failing: {
    "Lit's connectedCallback": [late(lit(`connectedCallback() { this.n = 1; } ${RENDER}`)), /never renders/],
    "Lit's update": late(lit(`update() { this.n = 1; } shouldUpdate() { return !this.n; } ${RENDER}`)),
    "Lit's attributeChangedCallback": [
      late(
        lit(`static properties = { v: {} }; attributeChangedCallback() { this.n = 1; } ${RENDER}`),
        '<x-a v="1"></x-a>',
      ),
      /never reach/,
    ],
  },
  doubtful: { "Lit's disconnectedCallback": late(lit(`disconnectedCallback() { this.n = 1; } ${RENDER}`) + 'move()') },
  correct: {
    called: late(lit(`connectedCallback() { super.connectedCallback(); } ${RENDER}`)),
    'called through the prototype': late(
      lit(`connectedCallback() { LitElement.prototype.connectedCallback.call(this); } ${RENDER}`),
    ),
    'the base does nothing': late(
      'class Base extends HTMLElement { connectedCallback() {} }' + a('connectedCallback() { this.n = 1; }', 'Base'),
    ),
  },
};
