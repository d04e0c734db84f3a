import { a, early, host, late, lit, onLoad, type RuleCases } from './cases.ts';

const connected = (script, rest = '') => a(`connectedCallback() { ${script} } ${rest}`);
const TWO = '<x-a></x-a><x-a></x-a>';
const REMOVE = onLoad(`await pause(50); for (const each of document.querySelectorAll('x-a')) each.remove()`);
const fire = (init, type = 'picked') => `$().root.firstChild.dispatchEvent(new CustomEvent('${type}', ${init}));`;
const listen = (target, type = 'picked') => `${target}.addEventListener('${type}', () => {});`;

export const WIRING_CASES: Record<string, RuleCases> = {
  'stringified-attribute': {
    failing: {
      setAttribute: [late(a('') + `$().setAttribute('user', { id: 1 })`), /`user`.*\[object Object\]/],
      'in markup from a template string': late(
        a('') + 'document.body.innerHTML = `<x-a rows="${[{}, {}]}"></x-a>`',
        '',
      ),
      'a Lit binding without its dot': late(
        `customElements.define('x-b', class extends HTMLElement {});` +
          lit('render() { return html`<x-b data=${new Map()}></x-b>`; }'),
      ),
      'a function': [
        late(a('') + `const e = make('x-a'); e.setAttribute('onPick', (row) => row.id); move(e)`, ''),
        /function/,
      ],
      dataset: late(a('') + onLoad('await pause(100); $().dataset.user = {}')),
      'before its definition': late(`$().setAttribute('user', {});` + a('')),
    },
    doubtful: { 'quoted in a sentence': late(a(''), '<x-a title="Why you see [object Object]"></x-a>') },
    correct: {
      JSON: late(a('') + `$().setAttribute('user', JSON.stringify({ id: 1 }))`),
      'objects with a text of their own': late(
        a('') +
          `$().setAttribute('a', new URL(location)); $().setAttribute('b', [1, 2]); $().setAttribute('c', { toString: () => 'x' })`,
      ),
      'code on purpose': late(a(''), '<x-a example="function add(a, b) {}" onclick="go()"></x-a>'),
    },
    mended: {
      corrected: late(a('') + `$().setAttribute('user', {}); var mend = () => $().setAttribute('user', '1')`),
    },
  },
  'leaked-listener': {
    failing: {
      'never removed': [
        late(connected(`window.addEventListener('resize', () => this.fit())`) + REMOVE),
        /`resize` listener on `window`/,
      ],
      'removed with another bind': early(
        connected(
          `document.addEventListener('keydown', this.key.bind(this))`,
          `disconnectedCallback() { document.removeEventListener('keydown', this.key.bind(this)); } key() {}`,
        ) + REMOVE,
      ),
      'removed without capture': late(
        connected(
          `document.addEventListener('click', this, true)`,
          `disconnectedCallback() { document.removeEventListener('click', this); }`,
        ) + REMOVE,
      ),
      'a closure with no this': late(connected(`addEventListener('scroll', () => {})`) + REMOVE),
      'on a store, from the constructor': late(
        `const store = new EventTarget();` +
          a(`constructor() { super(); store.addEventListener('change', () => this.draw()); }`) +
          REMOVE,
      ),
      'on its parent': late(
        connected(`this.parentNode.addEventListener('submit', () => this.check())`) + REMOVE,
        '<form><x-a></x-a></form>',
      ),
      "in Lit's firstUpdated": late(
        lit(
          `firstUpdated() { matchMedia('print').addEventListener('change', () => this.requestUpdate()); window.addEventListener('online', () => this.requestUpdate()); }`,
        ) + REMOVE,
      ),
      'after an await': late(
        a(`async connectedCallback() { await 0; window.addEventListener('resize', () => this.fit()); }`) + REMOVE,
      ),
      'a signal that is never aborted': late(
        connected(
          `addEventListener('resize', () => this.fit(), { signal: (this.stop = new AbortController()).signal })`,
        ) + REMOVE,
      ),
    },
    correct: {
      removed: late(
        connected(
          `addEventListener('resize', this.fit)`,
          `fit = () => {}; disconnectedCallback() { removeEventListener('resize', this.fit); }`,
        ) + REMOVE,
      ),
      'an aborted signal': late(
        connected(
          `addEventListener('resize', () => this.fit(), { signal: this.stop.signal })`,
          'stop = new AbortController(); disconnectedCallback() { this.stop.abort(); }',
        ) + REMOVE,
      ),
      'the controller as options': late(
        connected(
          `addEventListener('resize', () => this.fit(), this.stop)`,
          'stop = new AbortController(); disconnectedCallback() { this.stop.abort(); }',
        ) + REMOVE,
      ),
      'on itself and its content': late(
        host(
          '<b></b>',
          `connectedCallback() { for (const on of [this, this.root, this.root.firstChild]) on.addEventListener('click', () => this.go()); }`,
        ) + REMOVE,
      ),
      'on a parent that goes too': late(
        connected(`this.parentNode.addEventListener('submit', () => this.check())`) + `$('form').remove()`,
        '<form><x-a></x-a></form>',
      ),
      'one for all instances': late(
        'let installed;' +
          connected(`if (!installed) document.addEventListener('keydown', () => {}); installed = true`) +
          REMOVE,
        TWO,
      ),
      'on a target of its own': late(
        connected(
          `this.bus.addEventListener('x', () => this.go()); new XMLHttpRequest().addEventListener('load', () => this.go())`,
          'bus = new EventTarget();',
        ) + REMOVE,
      ),
      'still connected': late(connected(`addEventListener('resize', () => this.fit())`)),
      'after an await, and the other one stays': late(
        a(
          `async connectedCallback() { await 0; addEventListener('resize', this.fit); } fit = () => this.go(); disconnectedCallback() { removeEventListener('resize', this.fit); }`,
        ) + onLoad('await pause(50); $().remove()'),
        TWO,
      ),
    },
    mended: {
      'removed at last': late(
        connected(`addEventListener('resize', this)`) +
          `const e = $(); e.remove(); var mend = () => removeEventListener('resize', e)`,
      ),
    },
  },
  'unslotted-content': {
    failing: {
      'a slip in the name': [
        late(host('<slot name="title"></slot>'), '<x-a><b slot="titel">x</b></x-a>'),
        /Did you mean `slot="title"`/,
      ],
      'no default slot, closed': [
        early(host('<slot name="title"></slot>', '', 'closed'), '<x-a>Hello</x-a>'),
        /no default slot/,
      ],
      'Lit with no slot': late(lit('render() { return html`<h2>Card</h2>`; }'), '<x-a><p>Body</p></x-a>'),
      'added later': late(
        host('<slot></slot>') + onLoad(`await pause(100); $().append(Object.assign(make('p'), { slot: 'end' }))`),
      ),
      'inside a wrapper': [
        late(host('<slot name="title"></slot><slot></slot>'), '<x-a><div><b slot="title">x</b></div></x-a>'),
        /no effect/,
      ],
      'no shadow root at all': late(a(''), '<x-a><b slot="title">x</b></x-a>'),
    },
    correct: {
      'all slotted': late(
        host('<slot name="title"></slot><slot></slot>'),
        '<x-a> <b slot="title"><i slot="title">x</i></b> text </x-a>',
      ),
      'white space and data': late(
        host('<b></b>'),
        '<x-a> <!-- note --> <template>x</template><option>1</option><input type="hidden"> </x-a>',
      ),
      'a slot for another state': late(
        lit('render() { return this.open ? html`<slot></slot>` : html`<b>closed</b>`; }'),
        '<x-a><p>Body</p></x-a>',
      ),
      'children taken as data': late(
        host('<b></b>', 'connectedCallback() { this.root.firstChild.textContent = this.textContent; }'),
        '<x-a>*text*</x-a>',
      ),
      'a forwarded slot': late(
        `customElements.define('x-b', class extends LitElement { render() { return html\`<slot name="in"></slot>\`; } });` +
          lit('render() { return html`<x-b><slot name="out" slot="in"></slot></x-b>`; }'),
        '<x-a><b slot="out">x</b></x-a>',
      ),
    },
    mended: {
      renamed: late(
        host('<slot name="title"></slot>') + `var mend = () => ($('b').slot = 'title')`,
        '<x-a><b slot="x">x</b></x-a>',
      ),
    },
  },
  'empty-template': {
    failing: {
      'cloned in a constructor': late(
        `const t = make('template'); t.appendChild(make('p'));` +
          a(`constructor() { super(); this.attachShadow({ mode: 'open' }).append(t.content.cloneNode(true)); }`),
      ),
      'a local one': late(connected(`const t = make('template'); t.append('text'); this.append(t.content)`)),
      'in the document': late(`$('template').insertAdjacentHTML('beforeend', '<p></p>')`, '<template></template>'),
    },
    correct: {
      'appended to content': late(`const t = make('template'); t.content.append(make('p')); move(t)`, ''),
      innerHTML: late(
        `$('template').innerHTML = '<p></p>'; $('template').content.cloneNode(true)`,
        '<template><b></b></template>',
      ),
      'moved in at once': late(
        `const t = make('template'); t.append(make('p')); t.content.append(...t.childNodes)`,
        '',
      ),
    },
    mended: {
      'moved in': late(
        `const t = make('template'); t.append(make('p')); var mend = () => t.content.append(t.firstChild)`,
        '',
      ),
    },
  },
  'trapped-event': {
    failing: {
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
  },
};
