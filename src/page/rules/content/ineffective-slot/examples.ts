import { host, late, lit, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    'white space around a named child': [
      late(host('<slot>None</slot><slot name="a"></slot>'), '<x-a>\n<b slot="a">x</b>\n</x-a>'),
      /white space/,
    ],
    'the same name twice': [
      late(host('<slot name="a"></slot><slot name="a"></slot>'), '<x-a><b slot="a">x</b></x-a>'),
      /more than once/,
    ],
    'Lit with no shadow root': [
      late(lit('createRenderRoot() { return this; } render() { return html`<slot></slot>`; }')),
      /light DOM/,
    ],
  },
  correct: {
    'no white space': late(host('<slot>None</slot>')),
    'no fallback': late(host('<slot></slot>'), '<x-a> </x-a>'),
    'passed on to a child': late(
      `customElements.define('x-b', class extends HTMLElement {});` + host('<x-b><slot></slot></x-b>'),
      '<x-a>Text</x-a>',
    ),
  },
};
