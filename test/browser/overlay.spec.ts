import { ElementTree } from '../../src/model/tree/element-tree.ts';
import { expect, test } from '../support/index.ts';
import { at, ELEMENTS, inIsolatedWorlds, overlays } from '../support/overlay.ts';

async function open(tab, url, settings = {}) {
  const tree = new ElementTree();
  const recorder = await tab.record({ settings, setUp: (session) => tree.follow(session) });
  await tab.goto(url);
  await expect.poll(() => tree.top?.complete && tree.customElements).toBeTruthy();
  const nodes = () => [...tree.top.nodes.values()];
  const highlight = (id) =>
    recorder.session.call(tree.top.root.document, 'highlight', {
      element: nodes().find(({ idAttribute }) => idAttribute === id)?.element ?? null,
    });
  return { recorder, highlight, nodes };
}

/** The colour that the user sees at a point. */
async function pixelAt(tab, x, y) {
  const png = (await tab.screenshot()).toString('base64');
  return tab.evaluate(
    async ({ png, x, y }) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([Uint8Array.fromBase64(png)])), -x, -y);
      return Array.from(context.getImageData(0, 0, 1, 1).data.slice(0, 3), (value) => Math.round(value / 16));
    },
    { png, x, y },
  );
}

const TINTED_WHITE = [14, 14, 16];

const SURFACE = `
  const owners = [window, document, Object, ...[HTMLElement, Element, Node, Document, DocumentFragment].map((type) => type.prototype)];
  const surface = () => new Map(owners.flatMap((owner, i) => Reflect.ownKeys(owner).map((key) => {
    const { value, get, set } = Object.getOwnPropertyDescriptor(owner, key);
    return [i + ' ' + String(key), set ?? get ?? value];
  })));
  const changedSince = (old, now = surface()) => [...old.keys(), ...now.keys()].filter((key) => !Object.is(old.get(key), now.get(key)));
  let before, ran = [];
  addEventListener('error', ({ message }) => ran.push(message));
  for (const part of ['outline', 'label']) {
    customElements.define('ce-devtools-' + part, class extends HTMLElement {
      constructor() { super(); ran.push(part); }
    });
  }`;

test("is made of custom elements on a polyfilled registry, which leaves the page's alone", async ({
  tab,
  site,
  app,
}) => {
  const html = '<ce-devtools-label id="own">text</ce-devtools-label>';
  const { recorder, highlight, nodes } = await open(tab, site.page({ strictCsp: true, headScript: SURFACE, html }));
  const polyfilled = () => inIsolatedWorlds(app, () => !!window.customElements?.polyfillWrapFlushCallback);
  expect(await polyfilled()).toEqual([false]);
  await tab.evaluate(() => void (before = surface()));
  await expect.poll(() => recorder.lines('connected')).toEqual(['connected ce-devtools-label']);
  recorder.clear();

  // The label has content only from its connectedCallback, and text only from its attributeChangedCallback.
  await highlight('own');
  await expect.poll(() => overlays(app)).toMatchObject([{ label: expect.stringMatching(/^ce-devtools-label#own \d/) }]);
  expect(await polyfilled()).toEqual([true]);
  const [world] = await inIsolatedWorlds(app, () => {
    const host = document.documentElement.lastElementChild;
    const root = host.openOrClosedShadowRoot ?? chrome.dom.openOrClosedShadowRoot(host);
    globalThis.outline = root.querySelector('ce-devtools-outline');
    const isOurs = (element) => element instanceof window.customElements.get(element.localName);
    return [outline, root.querySelector('ce-devtools-label'), document.querySelector('#own')].map(isOurs);
  });
  expect(world).toEqual([true, true, false]);

  await highlight(null);
  await expect.poll(() => overlays(app)).toEqual([]);
  // Its disconnectedCallback has emptied it.
  expect(await inIsolatedWorlds(app, () => outline.childElementCount)).toEqual([0]);
  expect(
    await tab.evaluate(() => ({
      ran,
      changed: changedSince(before),
      glass: customElements.get('ce-devtools-glass') ?? null,
      top: Array.from(document.documentElement.children, ({ localName }) => localName),
    })),
  ).toEqual({ ran: ['label'], changed: [], glass: null, top: ['head', 'body'] });
  expect([recorder.lines(), recorder.findings, nodes().length]).toEqual([[], [], 1]);
});

test("ignores the page's CSS, follows scrolling, and goes with the panel", async ({ tab, site, app }) => {
  const html = `<style>
      html { zoom: 2; transform: translate(10px, 20px); direction: rtl }
      div, span, [popover], ::backdrop { all: unset !important; display: none !important }
      div::before { content: 'x' !important; position: fixed; inset: 0; background: red }
      body { margin: 0; height: 3000px; direction: ltr }
      #box { position: absolute; left: 20px; top: 100px; width: 50px; height: 30px }
    </style><x-leaf id="box"></x-leaf>`;
  const { recorder, highlight } = await open(tab, site.page({ html, script: ELEMENTS }));
  const box = () =>
    tab.evaluate(() => ['x', 'y', 'width', 'height'].map((side) => Math.round(box.getBoundingClientRect()[side])));
  await highlight('box');
  const [x, y] = await box();
  await expect.poll(() => overlays(app)).toMatchObject([{ boxes: [[x, y, 100, 60]] }]);
  await expect.poll(() => pixelAt(tab, x + 50, y + 30)).toEqual(TINTED_WHITE);
  await tab.evaluate(() => scrollBy(0, 70));
  await expect.poll(() => overlays(app)).toMatchObject([{ boxes: [[x, y - 70, 100, 60]] }]);
  recorder.stop();
  await expect.poll(() => overlays(app)).toEqual([]);
});

test('outlines the content of an element that has no box', async ({ tab, site, app }) => {
  const html = `<x-leaf id="contents" style="display: contents"><svg ${at(10, 50)}></svg><p ${at(10, 100)}></p></x-leaf>
    <x-leaf id="text" style="display: contents">text</x-leaf><x-leaf id="hidden" hidden>text</x-leaf>`;
  const { highlight } = await open(tab, site.page({ html, script: ELEMENTS }));
  await highlight('contents');
  const boxes = [
    [10, 50, 100, 40],
    [10, 100, 100, 40],
  ];
  await expect.poll(() => overlays(app)).toMatchObject([{ label: 'x-leaf#contents 100 × 90', boxes }]);
  await highlight('text');
  await expect.poll(() => overlays(app)).toMatchObject([{ label: expect.stringMatching(/#text [1-9]/) }]);
  await highlight('hidden');
  await expect.poll(() => overlays(app)).toMatchObject([{ label: 'x-leaf#hidden not rendered', boxes: [] }]);
});

test('shows above dialogs and popovers, also later ones, and closes none', async ({ tab, site, app }) => {
  const html = `<dialog ${at(0, 0, 400, 300)}><x-leaf id="box" ${at(50, 50)}></x-leaf><p popover ${at(40, 40, 200, 100)}></p></dialog>`;
  const { highlight } = await open(tab, site.page({ html, script: ELEMENTS }));
  await tab.evaluate(() => document.querySelector('dialog').showModal());
  await highlight('box');
  await expect.poll(() => pixelAt(tab, 100, 70)).toEqual(TINTED_WHITE);
  await tab.evaluate(() => document.querySelector('p').showPopover());
  await expect.poll(() => pixelAt(tab, 100, 70)).toEqual(TINTED_WHITE);
  await highlight(null);
  await expect.poll(() => overlays(app)).toEqual([]);
  expect(await tab.evaluate(() => document.querySelectorAll(':modal, :popover-open').length)).toBe(2);
});

test('flashes elements as they change, only while asked to', async ({ tab, site, app }) => {
  const url = site.page({ html: `<x-leaf id="box" ${at(50, 50)}></x-leaf>`, script: ELEMENTS });
  const { recorder } = await open(tab, url);
  await tab.evaluate(() => void (window.timer = setInterval(() => (box.title = Math.random()), 20)));
  await expect.poll(() => recorder.lines('attribute').length).toBeGreaterThan(5);
  expect(await overlays(app)).toEqual([]);
  recorder.session.configure({ highlightUpdates: true });
  // It turns red, as it changes again and again.
  const isRed = ([red, green, blue]) => red > green + 4 && red > blue + 4 && green === blue;
  await expect.poll(() => pixelAt(tab, 100, 50).then(isRed)).toBe(true);
  recorder.session.configure({ highlightUpdates: false });
  await expect.poll(() => overlays(app)).toEqual([]);
});
