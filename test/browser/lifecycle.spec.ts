import { pageTarget } from '../../bench/meter.ts';
import { expect, test } from '../support/index.ts';
import { outline } from '../support/outline.ts';

// The expected orders are the HTML standard's, from "Upgrades", "Create an element" and "Custom element reactions".

// A property's old value reads "" where it is unknown: its getter could not be run unnoticed.

const CLASSES = `
  class Loud extends HTMLElement {
    static observedAttributes = ['a'];
    connectedCallback() {}
    disconnectedCallback() {}
    adoptedCallback() {}
    attributeChangedCallback() {}
  }
  class Silent extends HTMLElement {}
  Object.assign(window, { Loud, Silent });
`;
const DEFINED = `${CLASSES} customElements.define('x-loud', Loud); customElements.define('x-silent', Silent);`;

/** Loads the page, recording from load, and returns a function that asserts the events of one step after another. */
async function load(tab, site, page) {
  const recorder = await tab.record();
  await tab.goto(site.page(page));
  const expectEvents = async (expected) => {
    await expect.poll(() => outline(recorder.events)).toEqual(expected);
    recorder.clear();
  };
  const step = async (code, expected) => {
    await tab.evaluate(`{${code}};undefined`);
    await expectEvents(expected);
  };
  return { recorder, expectEvents, step };
}

async function loadDefined(tab, site) {
  const page = await load(tab, site, { headScript: DEFINED, html: '<div id=one></div><div id=two></div>' });
  await page.expectEvents(['define x-loud', 'define x-silent']);
  return page;
}

test('defined before parsing, under a strict policy', async ({ tab, site }) => {
  const html = '<x-loud a=1 b=2><x-silent></x-silent></x-loud>';
  const { expectEvents } = await load(tab, site, { headScript: DEFINED, html, strictCsp: true });
  await expectEvents([
    'define x-loud',
    'define x-silent',
    'construct x-loud parser',
    'attribute x-loud b null>"2"',
    'attribute x-loud a null>"1"',
    'connected x-loud',
    'construct x-silent parser',
    'connected x-silent',
  ]);
});

test('upgraded after parsing', async ({ tab, site }) => {
  const html = '<x-loud a=1 b=2><x-silent></x-silent></x-loud><x-loud></x-loud><x-silent></x-silent>';
  const { recorder, expectEvents } = await load(tab, site, { script: DEFINED, html });
  await expectEvents([
    'define x-loud',
    '  upgrade x-loud define',
    '  attribute x-loud a null>"1"',
    '  connected x-loud',
    '  upgrade x-loud define',
    '  connected x-loud',
    'define x-silent',
    '  upgrade x-silent define',
    '  connected x-silent',
    '  upgrade x-silent define',
    '  connected x-silent',
  ]);
  const [loud] = recorder.definitions;
  expect(loud).toMatchObject({
    name: 'x-loud',
    className: 'Loud',
    ancestors: ['HTMLElement'],
    registry: 'global',
    observedAttributes: ['a'],
    callbacks: ['connectedCallback', 'disconnectedCallback', 'adoptedCallback', 'attributeChangedCallback'],
    source: { url: expect.stringMatching(/page\.js$/), line: 11 },
    error: null,
  });
  await expect.poll(() => recorder.definitions[0].firstSeenAt).toBeGreaterThan(0);
  expect(recorder.definitions[0].firstSeenAt).toBeLessThanOrEqual(loud.definedAt);
});

test('createElement, new, and changes before and after insertion', async ({ tab, site }) => {
  const { step } = await loadDefined(tab, site);
  await step(
    `const made = document.createElement('x-loud');
     made.setAttribute('a', '1'); made.className = 'c'; made.setAttribute('b', '2');
     one.append(made);
     made.removeAttribute('a'); made.toggleAttribute('b');
     made.remove();`,
    [
      'construct x-loud createElement',
      'attribute x-loud a null>"1"',
      'attribute x-loud class null>"c"',
      'attribute x-loud b null>"2"',
      'connected x-loud',
      'attribute x-loud a "1">null',
      'attribute x-loud b "2">null',
      'disconnected x-loud',
    ],
  );
  await step(`const made = new Silent(); one.append(made); made.id = 'x'; made.id = 'y'; made.remove();`, [
    'construct x-silent new',
    'connected x-silent',
    'attribute x-silent id null>"x"',
    'attribute x-silent id "x">"y"',
    'disconnected x-silent',
  ]);
});

test('importNode upgrades at once, cloneNode of a template only on insertion', async ({ tab, site }) => {
  const { step } = await loadDefined(tab, site);
  await tab.evaluate(() => {
    window.template = document.createElement('template');
    window.template.innerHTML = '<x-loud a=1></x-loud><x-silent></x-silent>';
  });
  await step(`window.copy = document.importNode(template.content, true)`, [
    'upgrade x-loud import',
    'attribute x-loud a null>"1"',
    'upgrade x-silent import',
  ]);
  await step(`one.append(copy)`, ['connected x-loud', 'connected x-silent']);
  await step(`const clone = template.content.cloneNode(true); two.append(clone)`, [
    'upgrade x-loud insertion',
    'attribute x-loud a null>"1"',
    'connected x-loud',
    'upgrade x-silent insertion',
    'connected x-silent',
  ]);
  await step(`document.createElement('div').innerHTML = '<x-silent></x-silent>'`, ['upgrade x-silent parser']);
  await step(`one.firstChild.cloneNode()`, ['upgrade x-loud clone', 'attribute x-loud a null>"1"']);
  await step(`customElements.upgrade(document.adoptNode(template.content.lastChild.cloneNode()))`, [
    'upgrade x-silent upgrade()',
  ]);
});

test('a move, with and without connectedMoveCallback, and an adoption', async ({ tab, site }) => {
  const { step } = await loadDefined(tab, site);
  await step(`customElements.define('x-mover', class extends HTMLElement { connectedMoveCallback() {} })`, [
    'define x-mover',
  ]);
  await step(
    `window.all = ['x-loud', 'x-silent', 'x-mover'].map((tag) => document.createElement(tag)); one.append(...all)`,
    [
      'construct x-loud createElement',
      'construct x-silent createElement',
      'construct x-mover createElement',
      'connected x-loud',
      'connected x-silent',
      'connected x-mover',
    ],
  );
  await step(`two.append(all[0]); two.append(all[1])`, [
    'disconnected x-loud',
    'connected x-loud',
    'disconnected x-silent',
    'connected x-silent',
  ]);
  await step(`two.moveBefore(all[2], null); one.moveBefore(all[0], null)`, [
    'moved x-mover',
    'disconnected x-loud',
    'connected x-loud',
  ]);
  await step(`document.implementation.createHTMLDocument().body.append(all[0])`, [
    'disconnected x-loud',
    'adopted x-loud',
    'connected x-loud',
  ]);
});

test('a constructor that throws, and one whose element is refused', async ({ tab, site }) => {
  const script = `
    customElements.define('x-bad', class extends HTMLElement {
      constructor() { super(); throw new TypeError('no'); }
      connectedCallback() {}
    });
    customElements.define('x-eager', class extends HTMLElement { constructor() { super(); this.append('child'); } });`;
  const { recorder, expectEvents, step } = await load(tab, site, { html: '<x-bad></x-bad>', script });
  await expectEvents([
    'define x-bad',
    '  upgrade x-bad define',
    '    error x-bad upgrade "TypeError: no"',
    'define x-eager',
  ]);
  await step(`document.body.append(document.createElement('x-bad'))`, [
    'construct x-bad createElement',
    '  error x-bad construct "TypeError: no"',
  ]);
  await tab.evaluate(`document.createElement('x-eager').localName`);
  await expect.poll(() => recorder.lines()).toEqual(['construct x-eager createElement', 'error x-eager construct']);
  expect(recorder.events[1].newValue).toMatch(/^NotSupportedError/);
});

test('failed definitions, and callbacks and setters that throw', async ({ tab, site }) => {
  const script = `
    class Bad extends HTMLElement {
      connectedCallback() { throw new Error('in callback'); }
      set value(value) { throw new RangeError('in setter'); }
    }
    customElements.define('x-bad', Bad);
    for (const name of ['x-bad', 'nohyphen']) try { customElements.define(name, class extends HTMLElement {}); } catch {}
    try { document.querySelector('x-bad').value = 1; } catch {}`;
  const { recorder } = await load(tab, site, { html: '<x-bad></x-bad>', script });
  await expect
    .poll(() => outline(recorder.events).map((line) => line.replace(/(Supported|Syntax)Error.*/, '$1Error')))
    .toEqual([
      'define x-bad',
      '  upgrade x-bad define',
      '  connected x-bad',
      '    error x-bad connected "Error: in callback"',
      'define x-bad',
      '  error x-bad define "NotSupportedError',
      'define nohyphen',
      '  error nohyphen define "SyntaxError',
      'property x-bad value "">1',
      '  error x-bad property "RangeError: in setter"',
    ]);
  expect(recorder.definitions.map(({ error }) => error?.split(':')[0])).toEqual([
    undefined,
    'NotSupportedError',
    'SyntaxError',
  ]);
  expect(recorder.events[3].stack).toMatch(/^[^\n]*connectedCallback@http[^\n]*page\.js:3:/);
});

test(
  'properties, reflection, shadow roots, slots and events nest under their causes',
  { tag: '@quick' },
  async ({ tab, site }) => {
    const headScript = `
    class Base extends HTMLElement {
      #size = 1;
      get size() { return this.#size; }
      set size(value) { this.#size = value; }
    }
    customElements.define('x-child', class extends Base {
      static observedAttributes = ['size'];
      plain = 0;
      get size() { window.getterRuns++; return super.size; }
      set size(value) { super.size = value; this.setAttribute('size', value); }
      attributeChangedCallback(name, old, size) { this.dispatchEvent(new CustomEvent('resized', { detail: { size } })); }
    });
    customElements.define('x-heir', class extends Base {});
    customElements.define('x-parent', class extends HTMLElement {
      constructor() { super(); this.attachShadow({ mode: 'closed' }).innerHTML = '<slot name=main></slot>'; }
      connectedCallback() { this.firstChild.size = 2; this.firstChild.plain = 3; }
    });
    window.getterRuns = 0;`;
    const { expectEvents, step } = await load(tab, site, { headScript, html: '<body>' });
    await expectEvents(['define x-child', 'define x-heir', 'define x-parent']);
    await step(
      `window.host = document.createElement('x-parent'); host.append(document.createElement('x-child')); document.body.append(host)`,
      [
        'construct x-parent createElement',
        '  shadow x-parent closed',
        'construct x-child createElement',
        'connected x-parent',
        '  property x-child size "">2',
        '    attribute x-child size null>"2"',
        '      dispatch x-child resized "{size: \\"2\\"}"',
        'connected x-child',
      ],
    );
    await step(`host.firstChild.slot = 'main'`, ['attribute x-child slot null>"main"', 'slotchange x-parent main']);
    await step(
      `const heir = document.createElement('x-heir'), list = [1]; heir.size = list; list.push(2); heir.size = null`,
      ['construct x-heir createElement', 'property x-heir size 1>"[1]"', 'property x-heir size "[1, 2]">null'],
    );
    expect(await tab.evaluate('getterRuns')).toBe(0);
  },
);

test('form callbacks and customized built-ins', async ({ tab, site }) => {
  const script = `
    customElements.define('x-field', class extends HTMLElement {
      static formAssociated = true;
      formAssociatedCallback() {}
      formDisabledCallback() {}
      formResetCallback() {}
    });
    customElements.define('x-button', class extends HTMLButtonElement { connectedCallback() {} }, { extends: 'button' });`;
  const html = '<form id=form><fieldset><x-field></x-field></fieldset></form><button is=x-button></button>';
  const { recorder, expectEvents, step } = await load(tab, site, { html, script });
  await expectEvents([
    'define x-field',
    '  upgrade x-field define',
    '  connected x-field',
    '  form x-field formAssociatedCallback "<form#form>"',
    'define x-button',
    '  upgrade x-button define',
    '  connected x-button',
  ]);
  await step(`form.reset(); form.firstChild.disabled = true; document.createElement('button', { is: 'x-button' })`, [
    'form x-field formResetCallback',
    'form x-field formDisabledCallback true',
    'construct x-button createElement',
  ]);
  expect(recorder.definitions).toMatchObject([{ formAssociated: true }, { extends: 'button', formAssociated: false }]);
});

test('attaching late needs no reload, and records all but constructors', async ({ tab, site }) => {
  await tab.goto(site.page({ headScript: DEFINED, html: '<x-loud></x-loud><x-silent></x-silent><x-later></x-later>' }));
  const recorder = await tab.record();
  await expect.poll(() => recorder.lines()).toEqual(['define x-loud', 'define x-silent']);
  expect(recorder.session.documents).toMatchObject([{ level: 'attached' }]);
  recorder.clear();
  await tab.evaluate(() => {
    const [loud, silent] = document.body.children;
    loud.setAttribute('a', '1');
    silent.setAttribute('b', '2');
    silent.remove();
    loud.append(document.createElement('x-silent'));
    loud.remove();
    customElements.define('x-later', class extends HTMLElement {});
  });
  await expect
    .poll(() => outline(recorder.events))
    .toEqual([
      'attribute x-loud a null>"1"',
      'attribute x-silent b null>"2"',
      'disconnected x-silent',
      'connected x-silent',
      'disconnected x-loud',
      'disconnected x-silent',
      'define x-later',
      '  connected x-later',
    ]);
});

test('pausing records nothing, and stacks name the caller', async ({ tab, site }) => {
  const recorder = await tab.record({ settings: { stacks: true } });
  const script = `${DEFINED}
    window.change = function change(value) { document.querySelector('x-silent').setAttribute('b', value); };
    change('load');`;
  await tab.goto(site.page({ html: '<x-silent></x-silent>', script }));
  const changes = () => recorder.events.filter(({ kind }) => kind === 'attribute');
  await expect.poll(() => changes()[0]?.stack).toMatch(/^change@http.*page\.js:12:/);
  for (const [recording, value] of [
    [false, 'paused'],
    [true, 'resumed'],
  ] as const) {
    recorder.session.configure({ recording });
    await recorder.session.call(recorder.session.documents[0].id, 'matchSelector', { selector: '*' });
    await tab.evaluate(`change('${value}')`);
  }
  await expect.poll(() => changes().map(({ newValue }) => newValue)).toEqual(['load', 'resumed']);

  recorder.session.configure({ recording: false });
  await tab.reload();
  await expect.poll(() => recorder.definitions).toHaveLength(4);
  expect(changes()).toHaveLength(2);
});

test("reports the clock's own resolution", async ({ tab, site, product }) => {
  const { recording } = await tab.record();
  await tab.goto(site.page({ html: '<body>' }));
  await expect.poll(() => recording.top?.status?.clockResolution).toBe(product === 'chrome' ? 100 : 1000);
});

for (const when of ['from load', 'attached late']) {
  test(`an hour at a breakpoint cuts the event's duration, and loses none: ${when}`, async ({ tab, site, product }) => {
    test.skip(product !== 'chrome', "Only Chrome's driver can set the clock before the hook takes it.");
    const early = when === 'from load' && (await tab.record());
    await pageTarget(tab).send('Page.enable');
    await pageTarget(tab).send('Page.addScriptToEvaluateOnNewDocument', {
      source: `var hours = 0; { const now = performance.now.bind(performance); performance.now = () => now() + hours * 3.6e6; }`,
    });
    const script = `customElements.define('x-a', class extends HTMLElement {
      static get observedAttributes() { hours++; return []; }
      attributeChangedCallback() {}
      connectedCallback() { hours++; }
    })`;
    await tab.goto(site.page({ html: '<body>', script }));
    const recorder = early || (await tab.record());
    await expect.poll(() => recorder.lines()).toEqual(['define x-a']);
    await tab.evaluate(`document.body.append(document.createElement('x-a'))`);
    await expect
      .poll(() =>
        recorder.events.filter(({ kind }) => kind !== 'construct').map(({ kind, duration }) => [kind, duration]),
      )
      .toEqual([
        ['define', 2 ** 31 - 1],
        ['connected', 2 ** 31 - 1],
      ]);
  });
}
