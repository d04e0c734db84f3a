import { a, late, lit, type RuleExamples } from '../../example-pages.ts';

const ACCESSOR = 'get v() { return this._v; } set v(v) { this._v = v; }';
const RESCUE = `if (Object.hasOwn(this, 'v')) { const { v } = this; delete this.v; this.v = v; }`;

export const examples: RuleExamples = {
  failing: {
    'set before a late definition': [late('$().v = 1;' + a(ACCESSOR)), /before the upgrade/],
    'defined much later': late(`$().v = 1; setTimeout(() => { ${a(ACCESSOR)} }, 150)`),
    'a cloned template': late(
      a(ACCESSOR) + `const copy = $('template').content.cloneNode(true); copy.firstChild.v = 1; move(copy);`,
      '<template><x-a></x-a></template>',
    ),
    'a class field in Lit': [late(lit('static properties = { v: {} }; v = 1; performUpdate() {}')), /class field/],
    "a subclass's field, in a shadow root": late(
      `class Base extends HTMLElement { ${ACCESSOR} };` +
        a('v = 0;', 'Base') +
        `$('p').attachShadow({ mode: 'closed' }).innerHTML = '<x-a></x-a>'`,
      '<p></p>',
    ),
  },
  correct: {
    'rescued in the constructor': late('$().v = 1;' + a(`constructor() { super(); ${RESCUE} } ${ACCESSOR}`)),
    'rescued a moment later': late(
      '$().v = 1;' + a(`connectedCallback() { setTimeout(() => { ${RESCUE} }); } ${ACCESSOR}`),
    ),
    'rescued by Lit': late('$().v = 1;' + lit('static properties = { v: {} };')),
    'no accessor of that name': late('$().other = 1;' + a(`field = 2; ${ACCESSOR}`)),
    'a getter that caches': late(a(`get v() { return Object.defineProperty(this, 'v', { value: 1 }).v; }`) + '$().v'),
  },
  mended: {
    deleted: late('$().v = 1;' + a(ACCESSOR) + 'var mend = () => delete $().v'),
    removed: late('$().v = 1;' + a(ACCESSOR) + 'var mend = () => $().remove()'),
  },
};
