import { a, early, host, late, lit, type RuleExamples } from '../../example-pages.ts';

const LIST = '<x-a><li>one</li><li>two</li></x-a><p>after</p>';

export const examples: RuleExamples = {
  failing: {
    'innerHTML in an upgrade': [late(a(`constructor() { super(); this.innerHTML = '<b>x</b>'; }`)), /children/],
    'over old children': late(a(`constructor() { super(); this.textContent = 'x'; }`), LIST),
    'after old children': late(a(`constructor() { super(); this.append(make('hr')); }`), LIST),
    'an attribute in createElement': [
      late(a(`constructor() { super(); this.setAttribute('role', 'tab'); }`) + `move(make('x-a'))`, ''),
      /`role`/,
    ],
    'a class for the parser': early(a(`constructor() { super(); this.classList.add('card'); }`)),
    'a style in Lit': late(lit(`constructor() { super(); this.style.display = 'block'; }`)),
    'a reflecting setter': late(
      a(`static observedAttributes = ['v']; attributeChangedCallback() {}
          constructor() { super(); this.v = 1; } set v(v) { this.setAttribute('v', v); }`),
    ),
  },
  correct: {
    'set by a shadow child as it connects': late(
      `customElements.define('x-b', class extends HTMLElement { connectedCallback() { this.getRootNode().host.tabIndex = 0; } });` +
        host('<x-b></x-b>'),
    ),

    'a shadow root': late(host('<b>x</b><slot></slot>'), '<x-a id="a" class="b"><i>old</i></x-a>'),
    'a default role': early(a(`constructor() { super(); this.attachInternals().role = 'tab'; }`)),
    'moving children in': late(
      a(`constructor() { super(); this.attachShadow({ mode: 'open' }).append(...this.children); }`),
      LIST,
    ),
    'a reflected Lit default': late(
      lit(`static properties = { v: { reflect: true } }; constructor() { super(); this.v = 'x'; }`),
    ),
  },
};
