// Puzzling pages that no rule may accuse, through the real DevTools.
import { readFile } from 'node:fs/promises';
import { debuggerOf } from '../support/debugger.ts';
import { expect, test } from '../support/index.ts';
import { labels, overlays } from '../support/overlay.ts';
import { servePage } from './findings/cases.ts';
import { activate, expectIn, expectText, goTo, labelled, select } from './inspector-view.ts';
import { choose } from './tree-view.ts';

const NESTED = {
  html: `<x-card></x-card><x-row>Milk</x-row><x-row>Eggs</x-row>`,
  script: `for (const [name, markup] of [
      ['x-icon', '<svg part="glyph" width="60" height="60" style="display: block"></svg>'],
      ['x-card', '<x-icon exportparts="glyph: icon" style="position: fixed; left: 100px; top: 100px"></x-icon><slot name="title">Title</slot>'],
    ]) customElements.define(name, class extends HTMLElement {
      constructor() { super(); this.attachShadow({ mode: 'closed' }).innerHTML = markup; }
    });`,
};

test('shows the reason for each puzzle within a few clicks', async ({ app, tab, site }) => {
  const panel = await tab.openPanel();
  await panel.point({ text: 'Reload and record' });
  const open = async (name, tag, page) => {
    await tab.goto(servePage(site, await readFile(`test/fixtures/questions/${name}.html`, 'utf8')));
    await select(panel, tag);
    await goTo(panel, page);
  };

  await open('host-flex-item-shrinks', 'tile-board', 'Styles');
  await expectIn(
    panel,
    'Box',
    'item of the flex row <main>, with no width and flex-grow: 0, so it is only as wide as its content',
  );
  await expectIn(panel, 'Box', '<div.board> has width: 100%');

  await open('inherited-style', 'lamp-switch', 'Styles');
  await expectIn(panel, 'Inherited from outside', 'text-aligncenterfrom<body>by body');

  await open('listens-for-unsent-event', 'age-field', 'Events');
  await expectIn(panel, 'Listeners', 'ngModelChange(anonymous)has not run');
  await expectIn(panel, 'Listeners', 'on<input>ran 1 time');
  await expectIn(panel, 'Sent', 'no event that it dispatched');

  await open('outside-click-on-root', 'size-picker', 'Events');
  await expectIn(panel, 'Listeners', 'Put elsewheremousedownoutsideon#shadow-roothas not run');
  await expectIn(panel, 'Listeners', 'the shadow root of <order-form>, so it hears nothing that happens outside');
  expect(await panel.axe()).toEqual([]);

  await test.step('a sent event leads to its path', async () => {
    await tab.evaluate(
      `document.querySelector('order-form').shadowRoot.firstChild.dispatchEvent(new Event('mousedown', { bubbles: true }))`,
    );
    await activate(panel, 'section[aria-label=Sent] .link');
    await expectIn(panel, 'Path', 'It is not composed');
    await expectIn(panel, 'Path', '#shadow-root1. outside');
    await panel.click('#tab-elements');
  });

  await test.step('the picker goes down to a node in closed roots', async () => {
    await tab.goto(site.page(NESTED));
    const hints = () =>
      panel.evaluate(() => Array.from(document.querySelectorAll('.row-hint'), (each) => each.dataset.hint));
    await expect.poll(hints).toEqual(['Milk', 'Eggs']);
    await panel.click({ text: 'Pick an element' });
    await expect(async () => {
      await tab.hover({ x: 125, y: 130 });
      await tab.hover({ x: 130, y: 130 });
      expect(await labels(app)).toEqual(['x-icon 60 × 60']);
    }).toPass();
    await panel.press('ArrowDown');
    await expect.poll(() => labels(app)).toEqual(['x-icon › svg::part(glyph) 60 × 60']);
    await tab.click({ x: 130, y: 130 });
    await expectIn(panel, 'From the page', 'x-card::part(icon)');
    await panel.click(labelled('Copy x-card::part(icon)'));
    await panel.point(labelled('Copied x-card::part(icon)'));
    expect(await panel.axe()).toEqual([]);
  });

  await test.step('one switch draws the slots and parts', async () => {
    await select(panel, 'x-card');
    await panel.click({ selector: 'label', text: 'Show slots and parts' });
    const regions = async () => (await overlays(app)).flatMap((each) => each.regions);
    await expect.poll(regions).toEqual(['slot "title"', '::part(icon)']);
    await goTo(panel, 'State');
    await expect.poll(regions).toEqual([]);
  });
});

// In a tab of its own: after many quick navigations, Firefox's DevTools may no longer react to `inspect`.
test("the browser's own selection leads to a node that nothing exposes", async ({ tab, site }) => {
  await tab.goto(site.page(NESTED));
  const panel = await tab.openPanel();
  await select(panel, 'x-card');
  await tab.evaluate(() => {
    window.inner = document
      .querySelector('x-row')
      .attachShadow({ mode: 'closed' })
      .appendChild(document.createElement('em'));
  });
  await panel.evaluate(() => new Promise((done) => chrome.devtools.inspectedWindow.eval('void inspect(inner)', done)));
  await expect.poll(() => panel.currentTool()).toMatch(/^(elements|inspector)$/);
  await panel.show();
  await expectIn(panel, 'From the page', '<x-row> gives <em> no part attribute');
});

const COUNTER = {
  headScript: `import { html, LitElement } from 'lit';
    customElements.define('x-lit', class extends LitElement { render() { return html\`Text\`; } });
    customElements.define('x-a', class extends HTMLElement { field = 1; set value(value) {} });`,
  html: `<x-a id="a"></x-a><x-a id="b"></x-a><x-lit id="lit"></x-lit>
    <script>function atLoad() { b.classList.add('early'); } atLoad();</script>`,
};

test('pauses in the real debugger, with the author on the stack', async ({ tab, site, product }) => {
  const panel = await tab.openPanel();
  await panel.point({ text: 'Reload and record' });
  await tab.goto(site.page(COUNTER));
  const { stack, resume } = debuggerOf(tab, product);
  const add = async (kind, scope) => {
    await panel.point('select[aria-label="Pause on"]');
    await choose(panel, 'Pause on', kind);
    await choose(panel, 'Pause for', scope);
    await activate(panel, '[aria-label="New breakpoint"] [type=submit]');
  };
  /** The agent answers in order, so what it shows afterwards proves that it has the breakpoints. */
  let round = 0;
  const synced = async () => {
    await goTo(panel, 'State');
    await tab.evaluate((text) => void (a.field = text), `round ${++round}`);
    await expectIn(panel, 'Properties', `round ${round}`);
  };
  const expectPauseIn = async (name) => {
    await expect.poll(stack).toContain(name);
    await resume();
    await expect.poll(stack).toEqual([]);
    await panel.show();
  };
  const pausesOn = async (name, code) => {
    await tab.evaluate(`void setTimeout(function ${name}() { ${code} }, 100)`);
    await expectPauseIn(name);
  };
  /** A pause would keep this from returning. */
  const passes = (code) => tab.evaluate(`new Promise((done) => setTimeout(() => { ${code}; done(); }))`);

  await select(panel, 'x-lit');
  await goTo(panel, 'History');
  await add('render', 'element');
  await select(panel, '<x-a id="a">');
  await panel.fill(labelled('Name to pause on'), 'field');
  await panel.press('Enter');
  await expectText(panel, '.inspector [role=alert]', 'Writes to field cannot be seen');
  await panel.fill(labelled('Name to pause on'), '');
  await add('dispatch', 'element');
  await add('disconnected', 'tag');
  await add('attribute', 'element');
  await panel.fill(labelled('Name to pause on'), 'class');
  await add('attribute', 'tag');
  await goTo(panel, 'State');
  await activate(panel, labelled('Pause on a write to value'));
  await expect.poll(() => panel.texts('.breakpoint-list .inspector-row')).toHaveLength(6);
  expect(await panel.axe()).toEqual([]);
  await synced();

  await passes(`b.value = 1; b.dispatchEvent(new Event('x'))`);
  await pausesOn('writes', 'a.value = 1');
  await pausesOn('sends', `a.dispatchEvent(new Event('x'))`);
  await pausesOn('hides', 'a.hidden = true');
  await pausesOn('renders', 'lit.requestUpdate(); lit.performUpdate()');
  await pausesOn('removes', 'b.remove()');
  // After a pause the debugger can take the front again, and a lost click would leave the page paused for good.
  const switchedOff = () =>
    panel.evaluate(() => document.querySelectorAll('.breakpoint-list input:not(:checked)').length);
  await expect(async () => {
    await panel.show();
    if (!(await switchedOff())) await panel.click({ selector: '.breakpoint-list label', text: 'a write to value' });
    await expect.poll(switchedOff, { timeout: 3000 }).toBe(1);
  }).toPass({ timeout: 30_000 });
  await synced();
  await passes('a.value = 2');

  await tab.evaluate('void setTimeout(() => location.reload(), 100)');
  await expectPauseIn('atLoad');
  await expect
    .poll(() => panel.texts('.breakpoint-list .inspector-row'))
    .toEqual(['On a disconnectionin every<x-a>', 'On a change of the attribute classin every<x-a>']);
  expect(await tab.evaluate('sessionStorage.length')).toBe(0);

  await tab.evaluate('window.patched = DOMTokenList.prototype.add, null');
  await panel.close();
  await expect.poll(() => tab.evaluate('patched === DOMTokenList.prototype.add')).toBe(false);
  await (await tab.openPanel()).point({ selector: '[role=treeitem]', text: 'x-a' });
  await passes(`b.className = 'late'; b.remove()`);
});
