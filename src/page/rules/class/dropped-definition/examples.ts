import { late, type RuleExamples } from '../../example-pages.ts';

const GUARDED = `if (!customElements.get('x-a')) customElements.define('x-a', class extends HTMLElement {});`;
const HELPER = 'function define(name, type) { if (!customElements.get(name)) customElements.define(name, type); }';

export const examples: RuleExamples = {
  failing: {},
  doubtful: {
    'two scripts': [`<script>${GUARDED}</script>\n<script>${GUARDED}</script>`, /found the name taken/],
    'through a helper': late(
      `${HELPER}\ndefine('x-a', class extends HTMLElement {});\ndefine('x-a', class extends HTMLElement {});`,
    ),
  },
  correct: {
    'one guard': late(GUARDED),
    'asked by a function': late(`${GUARDED}\nfunction ask() { return customElements.get('x-a'); }\nsetTimeout(ask)`),
  },
};
