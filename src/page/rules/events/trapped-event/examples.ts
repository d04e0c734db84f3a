import { host, late, lit, onLoad, type RuleExamples } from '../../example-pages.ts';

const fire = (init: string, type = 'picked'): string =>
  `$().root.firstChild.dispatchEvent(new CustomEvent('${type}', ${init}));`;
const listen = (target: string, type = 'picked'): string => `${target}.addEventListener('${type}', () => {});`;

export const examples: RuleExamples = {
  failing: {
    'the host itself waits': late(
      host('<b></b>', `connectedCallback() { this.addEventListener('picked', () => {}); }`) + fire('{}'),
    ),

    "the browser's own change": [
      late(host('<input type="checkbox">') + listen('$()', 'change') + '$().root.firstChild.click()'),
      /does not let `change` out/,
    ],

    'the document waits': [
      late(host('<b></b>') + listen('document') + fire('{ bubbles: true }')),
      /`picked`.*`document`/,
    ],
    'the host waits, on a closed root': late(
      host('<b></b>', '', 'closed') + listen('$()') + `$().root.dispatchEvent(new Event('picked'))`,
    ),
    'from an element inside Lit': late(
      `customElements.define('x-b', class extends HTMLElement {});` +
        lit('render() { return html`<x-b></x-b>`; }') +
        onLoad(
          `${listen('window')} $().shadowRoot.querySelector('x-b').dispatchEvent(new CustomEvent('picked', { bubbles: true }))`,
        ),
    ),
    'also handled inside': late(host('<b></b>') + listen('$()') + listen('$().root') + fire('{ bubbles: true }')),
  },
  correct: {
    'sent again on the body': late(
      host('<b></b>') +
        listen('document.body') +
        `const e = new CustomEvent('picked', { bubbles: true }); $().root.firstChild.dispatchEvent(e); document.body.dispatchEvent(e)`,
    ),
    "the browser's own change, passed on": late(
      host('<input type="checkbox">') +
        listen('$()', 'change') +
        `$().root.addEventListener('change', () => $().dispatchEvent(new Event('change'))); $().root.firstChild.click()`,
    ),

    composed: late(host('<b></b>') + listen('document') + fire('{ bubbles: true, composed: true }')),
    'nobody waits': late(
      host('<b></b>') + listen('$().root') + listen('document', 'other') + fire('{ bubbles: true }'),
    ),
    'on the host': late(
      host('<b></b>') + listen('document') + `$().dispatchEvent(new CustomEvent('picked', { bubbles: true }))`,
    ),
    'passed on': late(
      host('<b></b>') +
        listen('$()') +
        `$().root.addEventListener('picked', () => $().dispatchEvent(new Event('picked')));` +
        fire('{ bubbles: true }'),
    ),
    'the listener has gone': late(
      host('<b></b>') +
        `const f = () => {}; addEventListener('picked', f); removeEventListener('picked', f);` +
        fire('{ bubbles: true }'),
    ),
    'a listener off the path': late(
      host('<b></b>') + listen(`$('p')`) + fire('{ bubbles: true }'),
      '<x-a></x-a><p></p>',
    ),
  },
};
