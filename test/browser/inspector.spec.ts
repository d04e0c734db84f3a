// The inspector, through the real DevTools.
import { expect, type Panel, SHOELACE_PAGE, test } from '../support/index.ts';
import { labels } from '../support/overlay.ts';
import {
  activate,
  expectIn,
  expectText,
  goTo,
  labelled,
  select,
  toggleSection,
  typeInto,
  unfold,
} from './inspector-view.ts';
import { choose, expectSelected } from './tree-view.ts';

async function enter(panel: Panel, name, text) {
  await activate(panel, labelled(`Edit ${name}`));
  await panel.waitFor(() => document.activeElement.matches('textarea'));
  await panel.type(null, text);
  await panel.press('Enter');
}

const VANILLA = {
  strictCsp: true,
  html: `<x-card id="card" tone="calm"><b slot="Title">Hello</b><x-late id="late"></x-late></x-card><x-bad></x-bad>`,
  script: `
    window.reads = 0;
    customElements.define('x-bad', class extends HTMLElement { constructor() { super(); throw new RangeError('broken'); } });
    customElements.define('x-card', class Card extends HTMLElement {
      static observedAttributes = ['tone'];
      #count = 1;
      field = '<img src=x>'; list = Array.from({ length: 250 }, (_, i) => i); main = document.body; _secret = true;
      constructor() {
        super();
        const named = Object.assign(document.createElement('slot'), { name: 'title' });
        this.attachShadow({ mode: 'closed' }).append(named, document.createElement('slot'));
        this.attachInternals().states.add('ready');
        this.addEventListener('ping', (event) => (window.detail = event.detail));
      }
      attributeChangedCallback() {}
      get count() { reads++; return this.#count; }
      set count(value) { this.#count = value; }
      get risky() { throw new Error('not now'); }
      async double(n) { return n * 2; }
    });`,
};

test('inspects and edits a vanilla element under strict CSP', { tag: '@quick' }, async ({ app, tab, site }) => {
  const panel = await tab.openPanel();
  await panel.point({ text: 'Reload and record' });
  await tab.goto(site.page(VANILLA));
  await select(panel, 'x-card');
  const inPage = (expression) => expect.poll(() => tab.evaluate(expression));

  await test.step('shows its state, and follows a plain field', async () => {
    await expectText(panel, '.inspector-title', 'Card');
    await expectIn(panel, 'Slots', 'titleempty<b> has slot="Title", which is spelled differently');
    await expectText(panel, '.inspector .element-findings', 'slot="Title"');
    await expectIn(panel, 'Internals', '["ready"]');
    await expectIn(panel, 'Properties', 'field"<img src=x>"');
    expect((await panel.texts('.inspector')).join()).not.toContain('_secret');
    await panel.evaluate(() => {
      const { animate } = Element.prototype;
      window.flashed = [];
      Element.prototype.animate = function (...args) {
        flashed.push(this.textContent);
        return animate.apply(this, args);
      };
    });
    await tab.evaluate(() => void (card.field = 'changed'));
    await expect.poll(() => panel.evaluate(() => flashed)).toEqual(['"changed"']);
    await activate(panel, labelled('Read risky'));
    await expectIn(panel, 'Properties', 'threw Error: not now');
  });

  await test.step('outlines slots and their nodes', async () => {
    for (const [text, label] of [
      ['(default)', 'the default slot'],
      ['<x-late#late>', '<x-late#late>'],
    ]) {
      await panel.hover({ selector: '.node-link', text });
      await expect.poll(async () => (await labels(app)).join()).toContain(label);
    }
    await panel.hover('.inspector-title h2');
    await expect.poll(() => labels(app)).toEqual([]);
  });

  await test.step('edits with the type kept, by keyboard, and undoes', async () => {
    await enter(panel, 'count', 'x');
    await expectText(panel, '.value-editor [role=alert]', 'Expected a number.');
    await panel.press('Backspace', '7', 'Enter');
    await inPage('card.count').toBe(7);
    await panel.waitFor(() => document.activeElement.ariaLabel === 'Edit count: 7');
    await panel.press('Control+z');
    await inPage('card.count').toBe(1);
    await panel.press('ArrowDown');
    expect(await panel.evaluate(() => document.activeElement.ariaLabel)).toBe('Read risky');

    await activate(panel, labelled('Edit field'));
    await panel.click(labelled('Enter any type'));
    await panel.type(null, '2n');
    await panel.press('Enter');
    await inPage('card.field === 2n').toBe(true);

    await unfold(panel, 'list');
    await unfold(panel, '[200 … 249]');
    await enter(panel, '249', '0');
    await inPage('card.list[249]').toBe(0);
    await goTo(panel, 'History');
    await expectIn(panel, 'History', 'count');
    await goTo(panel, 'State');
  });

  await test.step('edits, adds and removes attributes', async () => {
    await enter(panel, 'attribute tone', '1');
    await activate(panel, 'button', 'Add attribute');
    await typeInto(panel, 'Attribute name', 'on');
    await panel.press('Enter');
    await inPage('card.cloneNode().outerHTML').toBe('<x-card id="card" tone="1" on=""></x-card>');
    await activate(panel, labelled('Remove attribute tone'));
    await inPage('card.hasAttribute("tone")').toBe(false);
  });

  await test.step('calls a method and dispatches an event', async () => {
    await goTo(panel, 'Events');
    await toggleSection(panel, 'Dispatch');
    await typeInto(panel, 'Event type', 'ping');
    await typeInto(panel, 'Event detail', '[1]');
    await panel.press('Enter');
    await inPage('window.detail').toEqual([1]);
    await expectIn(panel, 'Dispatch', 'Dispatched ping.');
    await goTo(panel, 'API');
    await unfold(panel, 'double');
    await typeInto(panel, 'Arguments of double', '21');
    await panel.press('Enter');
    await expectIn(panel, 'Methods', 'result42fulfilled');
    expect(await panel.axe()).toEqual([]);
  });

  await test.step('reveals a node, and asks nothing while another tool is in front', async () => {
    await goTo(panel, 'State');
    await activate(panel, 'section[aria-label=Properties] .node-link');
    await expect.poll(() => panel.currentTool()).toMatch(/^(elements|inspector)$/);
    const readsInASecond = () =>
      tab.evaluate(async () => {
        const before = reads;
        await new Promise((resolve) => setTimeout(resolve, 1000));
        return reads - before;
      });
    await expect.poll(readsInASecond).toBe(0);
    await tab.evaluate(() => void (card.field = 'unseen'));
    await panel.show();
    await expectIn(panel, 'Properties', 'unseen');
    await goTo(panel, 'API');
    await panel.click(labelled('Go to the source of double'));
    await expect.poll(() => panel.currentTool()).toMatch(/^(sources|jsdebugger)$/);
    await panel.show();
  });

  await test.step('explains undefined, failed and removed elements', async () => {
    // The browser's debugger can take the front, or the focus, again once it has loaded the source.
    await expect(async () => {
      await panel.show();
      await goTo(panel, 'State');
      await expect.poll(() => panel.texts('.node-link'), { timeout: 3000 }).toContain('<x-late#late>');
    }).toPass({ timeout: 30_000 });
    await panel.click({ selector: '.node-link', text: '<x-late#late>' });
    await expectSelected(panel, '<x-late id="late">');
    await expectText(panel, '.inspector .notice', 'No definition of "x-late"');
    await tab.evaluate(() => (window.removed = late).remove());
    await expectText(panel, '.inspector .notice', 'left the document');
    await tab.evaluate(() => document.body.append(removed));
    await expectIn(panel, 'Attributes', 'id"late"');
    await select(panel, 'x-bad');
    await expectText(panel, '.inspector .notice', 'threw RangeError: broken');
    await expectText(panel, '.inspector .element-findings', 'broken');
  });
});

const LIT = `
  import { css, html, LitElement } from 'lit';
  customElements.define('x-list', class extends LitElement {
    static properties = { items: { attribute: false }, isOpen: { type: Boolean, attribute: 'open', reflect: true } };
    static styles = css\`p { color: var(--ink, black) }\`;
    constructor() { super(); this.items = ['one']; this.isOpen = false; }
    render() { return html\`<p part="text">\${this.items.join()}</p>\`; }
  });`;

test('edits a Lit element in a frame, and Shoelace through its manifest', async ({ tab, site }) => {
  const frameUrl = site.page({ html: '<x-list id="list"></x-list>', script: LIT, crossSite: true });
  await tab.goto(
    site.page({
      ...SHOELACE_PAGE,
      html: `<iframe src="${frameUrl}"></iframe><sl-button id="go">Go</sl-button>${SHOELACE_PAGE.html}`,
    }),
  );
  const frame = await tab.frame(frameUrl);
  let panel = await tab.openPanel();

  await select(panel, 'iframe');
  await expectText(panel, '.inspector .notice', `It holds ${frameUrl}`);

  await test.step('Lit renders after a nested edit', async () => {
    await select(panel, 'x-list');
    await expectText(panel, '.inspector-title', 'Lit');
    await activate(panel, 'input[aria-label=isOpen]');
    await expectIn(panel, 'Attributes', 'open"".isOpenobserved');
    await unfold(panel, 'items');
    await enter(panel, '0', 'two');
    await goTo(panel, 'Styles');
    await toggleSection(panel, 'Shadow root');
    await unfold(panel, 'Markup');
    await expectIn(panel, 'Shadow root', '<p part="text">two</p>');
    await toggleSection(panel, 'Sheets');
    await enter(panel, '--ink', 'red');
    await expect
      .poll(() => frame.evaluate(() => getComputedStyle(list.shadowRoot.querySelector('p')).color))
      .toBe('rgb(255, 0, 0)');
  });

  const MANIFEST = 'node_modules/@shoelace-style/shoelace/dist/custom-elements.json';
  await test.step('a manifest loads from a URL, and what fails names its cause', async () => {
    await goTo(panel, 'API');
    await toggleSection(panel, 'Manifest');
    await panel.setFile('.manifest-file', 'page.json', '<html>');
    await expectIn(panel, 'Manifest', 'page.json: The file holds HTML');
    const load = async (url) => {
      await panel.evaluate((value) => void (document.querySelector('[name=url]').value = value), url);
      await activate(panel, 'button', 'Load URL');
    };
    await load('/missing.json');
    await expectIn(panel, 'Manifest', 'The server answered 404');
    await load(`/${MANIFEST}`);
    await expectIn(panel, 'Manifest', '58 elements');
    await panel.setFile('.manifest-file', 'test/fixtures/files/custom-elements.json');
    await expectIn(panel, 'Manifest', '1 element, 3 incomplete entries skipped');
  });

  await test.step('it is remembered, describes the element and can be removed', async () => {
    // Firefox drops a write that is still under way when DevTools closes.
    await panel.waitFor(async () => {
      const stored = await new Promise((resolve) => chrome.storage.local.get(null, resolve));
      return Object.values(stored).some((value) => value[0]?.source && value.length === 2);
    });
    await panel.close();
    panel = await tab.openPanel();
    await select(panel, '<sl-button id="go">');
    await goTo(panel, 'API');
    await expectIn(panel, 'Manifest', 'Buttons represent actions');
    expect(await panel.texts('.manifest-source')).toHaveLength(2);
    await goTo(panel, 'Styles');
    await expectIn(panel, 'Parts', 'spinnerDeclared, but not in the shadow tree now');
    await goTo(panel, 'State');
    await panel.point('select[aria-label=variant]');
    await choose(panel, 'variant', '"danger"');
    await expect.poll(() => tab.evaluate(() => go.getAttribute('variant'))).toBe('danger');
    await choose(panel, 'attribute size', '"large"');
    await expect.poll(() => tab.evaluate(() => go.size)).toBe('large');
    expect(
      await panel.texts(`[data-tooltip^="The button's theme variant."][data-tooltip$="Default: 'default'"]`),
    ).toEqual(['variant', 'variant']);
    await goTo(panel, 'Events');
    await toggleSection(panel, 'Dispatch');
    await expectIn(panel, 'Dispatch', 'sl-blurEmitted when the button loses focus.');
    expect(await panel.axe()).toEqual([]);
    await goTo(panel, 'API');
    await activate(panel, labelled('Remove http'));
    await expectIn(panel, 'Manifest', 'No manifest of this site describes <sl-button>');
    await goTo(panel, 'State');
    await expectIn(panel, 'Properties', 'variant');
    await expect.poll(() => panel.texts('.inspector select')).toEqual([]);
  });
});
