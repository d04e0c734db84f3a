import { a, host, late, lit, onLoad, type RuleExamples } from '../../example-pages.ts';

export const examples: RuleExamples = {
  failing: {
    'a property and its attribute, without end': late(
      a(`static observedAttributes = ['v']; set v(v) { this.setAttribute('v', v); }
          attributeChangedCallback(_, __, v) { this.v = v; }`) + '$().v = 1',
    ),
    'two elements': late(
      a('set v(v) { if (v < 100) (this.nextElementSibling ?? $()).v = v + 1; }') + '$().v = 0',
      '<p><x-a></x-a><x-a></x-a></p>',
    ),
    'through microtasks': [
      late(
        a(
          `static observedAttributes = ['n']; async attributeChangedCallback(_, __, n) { await 0; if (n < 50) this.setAttribute('n', +n + 1); }`,
        ),
        '<x-a n="0"></x-a>',
      ),
      /microtasks/,
    ],
    "Lit's updated": [
      late(
        lit(
          'static properties = { n: {} }; constructor() { super(); this.n = 0; } updated() { if (this.n < 50) this.n++; }',
        ),
      ),
      /Rendering keeps changing `n`/,
    ],
    'slotchange adds a child': late(
      host(
        '<slot></slot>',
        `connectedCallback() { this.root.firstChild.addEventListener('slotchange', () => this.children.length < 50 && this.append(make('i'))); }`,
      ) + `$().append(make('i'))`,
    ),
    'slotchange renders a new slot': late(
      host(
        '<slot></slot>',
        `n = 0; connectedCallback() { this.root.addEventListener('slotchange', () => { if (this.n++ < 100) this.root.innerHTML = '<slot></slot>'; }); }`,
      ) + `$().append(make('i'))`,
    ),
  },
  correct: {
    'reflection that settles': late(
      a(`static observedAttributes = ['v']; set v(v) { this.setAttribute('v', Math.min(v, 5)); }
          attributeChangedCallback(_, old, v) { if (old !== v) this.v = v; }`) +
        'for (let i = 0; i < 200; i++) $().v = i % 9',
    ),
    'written and awaited in turn': late(
      a('set v(v) { queueMicrotask(() => (this.textContent = v)); }') +
        onLoad('for (let i = 0; i < 200; i++) { $().v = i; await 0; }'),
    ),
    'Lit, written and awaited in turn': late(
      lit('static properties = { v: {}, twice: {} }; willUpdate() { this.twice = this.v * 2; }') +
        onLoad('for (let i = 0; i < 200; i++) { $().v = i; await $().updateComplete; }'),
    ),
    'handed down a deep tree': late(
      a('set v(v) { if (this.firstChild) this.firstChild.v = v; }') + '$().v = 1',
      '<x-a>'.repeat(60) + '</x-a>'.repeat(60),
    ),
    'slotchange counts what others add': late(
      host(
        '<b></b><slot></slot>',
        `connectedCallback() { this.root.addEventListener('slotchange', () => (this.root.firstChild.textContent = this.children.length)); }`,
      ) + onLoad(`for (let i = 0; i < 100; i++) { $().append(make('i')); await 0; await 0; }`),
    ),
  },
};
