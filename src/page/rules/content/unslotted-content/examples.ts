import { a, connected, early, host, late, lit, onLoad, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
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
  doubtful: {
    'a template outside the class': late(
      'const view = (bad) => `<input>${bad ? "<slot name=why></slot>" : ""}`;' +
        connected(`this.attachShadow({ mode: 'open' }).innerHTML = view(false)`),
      '<x-a><b slot="why">x</b></x-a>',
    ),
  },
  correct: {
    'read by a helper': late(
      `const stops = (host) => host.querySelectorAll('[slot=stop]').length;` +
        host('<b></b>', 'connectedCallback() { this.root.firstChild.textContent = stops(this); }'),
      '<x-a><i slot="stop">1</i></x-a>',
    ),
    'read by destructuring': late(
      host(
        '<b></b>',
        'connectedCallback() { const { textContent } = this; this.root.firstChild.append(textContent); }',
      ),
      '<x-a>7</x-a>',
    ),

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
};
