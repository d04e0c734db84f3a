import { a, early, late, lit, type RuleExamples } from '../../example-pages.ts';

const CHANGED = 'attributeChangedCallback() { this.changes++; }';

export const examples: RuleExamples = {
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
};
