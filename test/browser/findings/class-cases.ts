import { a, early, late, lit, onLoad, type RuleCases } from './cases.ts';

const ACCESSOR = 'get v() { return this._v; } set v(v) { this._v = v; }';
const RESCUE = `if (Object.hasOwn(this, 'v')) { const { v } = this; delete this.v; this.v = v; }`;
const CHANGED = 'attributeChangedCallback() { this.changes++; }';
const BUTTON = `class B extends HTMLButtonElement {}; customElements.define('x-a', B, { extends: 'button' });`;

export const CLASS_CASES: Record<string, RuleCases> = {
  'shadowed-accessor': {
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
  },
  'late-callback': {
    failing: {
      added: [late(a('') + 'A.prototype.connectedCallback = function () {}'), /added after/],
      'replaced in a timer': [
        early(
          a('disconnectedCallback() {}') +
            'setTimeout(() => Object.assign(A.prototype, { disconnectedCallback() {} }), 50)',
        ),
        /replaced/,
      ],
      'on the base class': late(
        'class Base extends HTMLElement {};' + a('', 'Base') + 'Base.prototype.adoptedCallback = () => {}',
      ),
      'a class field': [late(a('connectedCallback = () => {};')), /class field/],
    },
    correct: {
      'patched before define': late(
        `class A extends HTMLElement {}; A.prototype.connectedCallback = () => {}; customElements.define('x-a', A)`,
      ),
      'reached through super': late(
        'class Base extends HTMLElement { connectedCallback() {} };' +
          a('connectedCallback() { super.connectedCallback(); }', 'Base') +
          'Base.prototype.connectedCallback = () => {}; A.prototype.render = () => {}',
      ),
      'bound to the instance': late(
        a(
          'constructor() { super(); this.connectedCallback = this.connectedCallback.bind(this); } connectedCallback() {}',
        ),
      ),
    },
    mended: {
      deleted: late(
        a('') + 'A.prototype.connectedCallback = () => {}; var mend = () => delete A.prototype.connectedCallback',
      ),
    },
  },
  'unobserved-attribute': {
    failing: {
      'no list': [late(a(CHANGED)), /has no `observedAttributes`/],
      'an instance getter': [early(a(`get observedAttributes() { return ['v']; } ${CHANGED}`)), /not static/],
      'an instance field': [late(a(`observedAttributes = ['v']; ${CHANGED}`)), /not static/],
      'assigned after define': late(a(CHANGED) + `A.observedAttributes = ['v']`),
      capitals: [late(a(`static observedAttributes = ['v', 'userName']; ${CHANGED}`)), /`userName`.*`user-name`/],
      'capitals in Lit': late(lit(`static properties = { size: { attribute: 'maxSize' } };`)),
    },
    doubtful: {
      "a base class's callback": late(`class Base extends HTMLElement { ${CHANGED} };` + a('', 'Base')),
    },
    correct: {
      inherited: late(
        `class Base extends HTMLElement { static get observedAttributes() { return ['v']; } };` + a(CHANGED, 'Base'),
      ),
      'Lit with no attributes': late(lit('')),
      'Lit with a camel-case property': late(lit('static properties = { userName: {} };')),
      'both spellings': late(a(`static observedAttributes = ['userName', 'username']; ${CHANGED}`)),
      'called by its own observer': late(
        a(
          `connectedCallback() { new MutationObserver(() => this.attributeChangedCallback()).observe(this, { attributes: true }); } ${CHANGED}`,
        ),
      ),
    },
  },
  'never-defined': {
    failing: {
      'a slip': [
        late(`customElements.define('user-card', class extends HTMLElement {})`, '<user-crad></user-crad>'),
        /Did you mean `user-card`/,
      ],
      'in a Lit template': late(lit('render() { return html`<x-missing></x-missing>`; }')),
      'with is': '<button is="x-missing"></button>',
      'on a page that never rests': late(
        `let n = 0; setInterval(() => customElements.define('tick-' + n++, class extends HTMLElement {}), 300)`,
      ),
    },
    correct: {
      'defined soon after load': late(onLoad(`await pause(200); ${a('')}`)),
      'only in a template': '<template><x-a></x-a></template>',
      'SVG and reserved names': '<svg><font-face></font-face><x-a></x-a></svg>',
      "Angular's tags": '<app-root ng-version="20" _nghost-a></app-root>',
    },
    mended: {
      defined: late(`var mend = () => { ${a('')} }`),
      removed: late('var mend = () => $().remove()'),
    },
  },
  'definition-failed': {
    failing: {
      'a taken name': [
        late(a('') + `customElements.define('x-a', class extends HTMLElement {})`),
        /already defined, with another class/,
      ],
      'a taken class, caught': [
        late(a('') + `try { customElements.define('x-b', A); } catch {}`),
        /already defined as `x-a`/,
      ],
      'no hyphen': [late(`customElements.define('card', class extends HTMLElement {})`, ''), /not a valid name/],
      'no class': late(`customElements.define('x-a', {})`, ''),
    },
    correct: {
      'asks first': late(a('') + `if (!customElements.get('x-a')) customElements.define('x-a', A)`),
      'a subclass for the second name': late(a('') + `customElements.define('x-b', class extends A {})`),
    },
  },
  'builtin-misuse': {
    failing: {
      'as a tag': [late(BUTTON), /<button is="x-a">/],
      'created by its name': late(BUTTON + `move(make('x-a'))`, ''),
      'as a tag, defined first': early(BUTTON),
      'on the wrong tag': early(BUTTON, '<div is="x-a"></div>'),
      'is, for an autonomous element': late(a(''), '<button is="x-a"></button>'),
      'is, set afterwards': [
        late(BUTTON + `const b = make('button'); b.setAttribute('is', 'x-a'); move(b)`, ''),
        /after it was created/,
      ],
      'is, as a property': late(BUTTON + `move(Object.assign(make('button'), { is: 'x-a' }))`, ''),
    },
    correct: {
      'in markup': late(BUTTON, '<button is="x-a"></button>'),
      'created with is, which is then shown': late(
        BUTTON + `const b = make('button', { is: 'x-a' }); b.setAttribute('is', 'x-a'); move(b)`,
        '',
      ),
      'created before its definition': late(
        `const b = make('button', { is: 'x-a' }); b.setAttribute('is', 'x-a'); move(b);` + BUTTON,
        '',
      ),
    },
    mended: {
      replaced: late(BUTTON + `var mend = () => $().replaceWith(new B())`),
    },
  },
};
