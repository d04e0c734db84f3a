import { expect, test } from '../support/index.ts';
import { SCOPED_POLYFILLS } from './libraries/stacks.ts';
import { attach } from './libraries/support.ts';

const POLYFILLED_PAGE = `
  var log = [];
  addEventListener('error', ({ message }) => log.push(message));
  const define = (name, type, registry = customElements) => registry.define(name, type);
  define('x-first', class First extends HTMLElement { set name(name) {} });
  define('x-upgraded', class extends HTMLElement { constructor() { super(); throw new RangeError('in an upgrade'); } });
  define('x-created', class extends HTMLElement { constructor() { super(); throw new RangeError('when created'); } });
  define('x-older', Older);
  define('x-callback', class extends HTMLElement {
    static observedAttributes = ['a'];
    attributeChangedCallback() { throw new RangeError('in a callback'); }
  });
  define('x-fine', class Fine extends HTMLElement {
    constructor() { super(); log.push([new.target === Fine, customElements.get('x-fine') === Fine]); }
    set name(name) {}
  });
  const registry = new CustomElementRegistry();
  define('x-fine', class Scoped extends HTMLElement { constructor() { super(); throw new RangeError('in a scope'); } }, registry);
  document.querySelector('p').attachShadow({ mode: 'open', registry }).innerHTML = '<x-fine></x-fine>';
  document.createElement('x-created');
  document.body.append(new (customElements.get('x-fine'))());`;

for (const [form, polyfill] of Object.entries(SCOPED_POLYFILLS)) {
  test(`the scoped-registry polyfill, ${form}: classes, writes and what constructors threw`, async ({
    tab,
    plainTab,
    site,
  }) => {
    // In one script with the polyfill, as in a bundle.
    const url = site.page({
      html: `<x-first></x-first><x-upgraded></x-upgraded><x-older></x-older><x-callback a></x-callback><x-fine></x-fine><p></p>
        <script>class Older extends HTMLElement {}; ${polyfill}\n${POLYFILLED_PAGE}</script>`,
    });
    const { recorder, inspect } = await attach(tab);
    await Promise.all([tab.goto(url), plainTab.goto(url)]);
    expect(await tab.evaluate('log')).toEqual(await plainTab.evaluate('log'));

    const findings = () =>
      recorder.findings
        .map(({ rule, tag, message }) => `${rule} ${tag} ${/`(\w+Error.*?)`/.exec(message)?.[1]}`)
        .sort();
    await expect
      .poll(findings)
      .toEqual([
        'callback-threw x-callback RangeError: in a callback',
        'constructor-threw x-created RangeError: when created',
        'constructor-threw x-fine RangeError: in a scope',
        'constructor-threw x-upgraded RangeError: in an upgrade',
      ]);

    await inspect('x-first');
    await tab.evaluate(`document.querySelectorAll('x-first, x-fine').forEach((each) => (each.name = 'Ada'))`);
    await expect
      .poll(() => recorder.lines('property'))
      .toEqual(['property x-first name', 'property x-fine name', 'property x-fine name']);
    const classes = recorder.definitions.filter(({ name }) => /first|fine/.test(name));
    expect(classes.map(({ className }) => className).sort()).toEqual(['Fine', 'First', 'Scoped']);
  });
}

const UNUSUAL = {
  html: '<x-bridge></x-bridge><x-props></x-props>',
  script: `class Api extends HTMLElement {
      get heading() { return this.getAttribute('heading'); }
      set heading(text) { this.setAttribute('heading', text); }
    }
    customElements.define('x-bridge', class extends HTMLElement {
      constructor() { super(); Object.setPrototypeOf(this, Api.prototype); }
    });
    class Props extends HTMLElement { field = 0; get readOnly() { return 0; } }
    const add = (owner, name, configurable) => Object.defineProperty(owner, name, { get: () => 0, set() {}, configurable });
    add(Props.prototype, 'locked', false);
    add(Props.prototype, 'loose', true);
    customElements.define('x-props', Props);
    add(document.querySelector('x-props'), 'own', true);`,
};

for (const late of [false, true]) {
  test(`a swapped prototype is followed, and unseen writes are marked, ${late ? 'attached late' : 'from load'}`, async ({
    tab,
    site,
  }) => {
    if (late) await tab.goto(site.page(UNUSUAL));
    const { recorder, inspect, writes } = await attach(tab);
    if (!late) await tab.goto(site.page(UNUSUAL));
    const marks = async (tag) =>
      Object.fromEntries(
        (await (await inspect(tag)).members('properties')).map((each) => [each.name, !!each.unrecorded]),
      );
    expect(await marks('x-bridge')).toEqual({ heading: false });
    expect(await marks('x-props')).toEqual({ readOnly: false, locked: true, loose: false, field: true, own: true });

    await tab.evaluate(`Object.assign(document.querySelector('x-props'), { locked: 1, loose: 1, field: 1, own: 1 }),
      document.querySelector('x-bridge').heading = 'Hello'`);
    await expect
      .poll(() => recorder.lines('property'))
      .toEqual(['property x-props loose', 'property x-bridge heading']);
    expect(writes('heading')).toEqual([[null, 'Hello']]);
  });
}
