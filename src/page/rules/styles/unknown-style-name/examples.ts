import { late, lit, type RuleExamples } from '../../example-pages.ts';
import { styled } from '../styled.ts';

export const examples: RuleExamples = {
  failing: {
    'not exported': [
      styled(
        '',
        '<x-b></x-b>',
        'x-a::part(knob) { color: red }',
        undefined,
        `customElements.define('x-b', class extends HTMLElement { r = (this.attachShadow({ mode: 'open' }).innerHTML = '<b part="knob">b</b>') })`,
      ),
      /exportparts="knob"/,
    ],
    'a class, not a part': [styled('', '<p class="row">p</p>', 'x-a::part(row) { color: red }'), /no `part` attribute/],
    'the tag of a part': [
      styled('', '<button part="base">b</button>', 'x-a::part(button) { color: red }'),
      /is called `base`/,
    ],
    'a custom property': [
      styled('p { color: var(--card-color) }', '<p>p</p>', 'x-a { --card-colour: red }'),
      /reads `--card-color`/,
    ],
    'a state': [
      styled(':host(:state(checkd)) { color: red }', 'a', '', undefined, `$().attachInternals().states.add('checked')`),
      /state is `checked`/,
    ],
  },
  doubtful: { absent: [styled('', '<p part="row">p</p>', 'x-a::part(footer) { color: red }'), /Its parts now: `row`/] },
  correct: {
    'exported under another name': styled(
      '',
      '<x-b exportparts="knob: dial"></x-b>',
      'x-a::part(dial) { color: red }',
      undefined,
      `customElements.define('x-b', class extends HTMLElement { r = (this.attachShadow({ mode: 'open' }).innerHTML = '<b part="knob">b</b>') })`,
    ),
    'a part of another state, and a family of variables': late(
      lit(
        'static styles = css`p { margin: var(--gap-top, 0) }`; render() { return this.bad ? html`<b part="error"></b>` : html`<p>p</p>`; }',
      ),
      '<style>x-a::part(error) { color: red } x-a { --gap-end: 1px }</style><x-a></x-a>',
    ),
  },
};
