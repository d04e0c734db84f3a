import { recordWithTree } from '../support/followed-tree.ts';
import { expect, test } from '../support/index.ts';
import { openPopup } from '../support/popup.ts';
import { expectOutline } from './tree-view.ts';

const expectTitle = (panel, title) => expect.poll(() => panel.texts('h2')).toEqual([title]);
const expectPopup = (app, lines) =>
  openPopup(app, (popup) =>
    expect.poll(() => popup.texts('[role=status] p')).toEqual(lines.map((line) => expect.stringContaining(line))),
  );

test('with access to specific sites, the panel and the popup work there and say so elsewhere', async ({
  launch,
  site,
}) => {
  const app = await launch();
  await app.setSiteAccess(['127.0.0.1']);
  const other = site.page({ html: '<x-other></x-other>', crossSite: true });
  const tab = await app.newTab();
  await tab.goto(other);
  await expectPopup(app, ['This page cannot be inspected', 'no access']);
  const panel = await tab.openPanel();
  await expectTitle(panel, 'Extensions may not run on this page');

  await tab.goto(site.page({ html: `<x-allowed></x-allowed><iframe src="${other}"></iframe>` }));
  await expectOutline(panel, ['<x-allowed>'], false);
  await expectPopup(app, ['1 custom element on this page', '1 not defined']);

  await tab.goto(other);
  await expectTitle(panel, 'Extensions may not run on this page');
  await app.setSiteAccess(['127.0.0.1', 'localhost']);
  await expectOutline(panel, ['<x-other>'], false);
});

test('a second panel displaces the first, which can take the tab back or wait for it', async ({ app, tab, site }) => {
  await tab.goto(site.page({ html: '<x-a></x-a>' }));
  const panel = await tab.openPanel();
  await expectOutline(panel, ['<x-a>'], false);
  const { session, lines } = await recordWithTree(tab);
  await expect.poll(lines).toEqual(['x-a']);
  await expectTitle(panel, 'Another panel is inspecting this tab');

  const { documents } = session;
  await app.killBackground();
  await tab.evaluate(() => document.body.append(document.createElement('x-b')));
  await expect.poll(lines).toEqual(['x-a', 'x-b']);
  expect(session.documents).toEqual(documents);

  await panel.click({ selector: 'button', text: 'Inspect it here' });
  await expectOutline(panel, ['<x-a>', '<x-b>'], false);
  await expect.poll(() => session.state).toBe('displaced');

  session.reloadAndRecord();
  await expect.poll(() => [session.documents[0]?.level, lines()]).toEqual(['from-load', ['x-a']]);
  await expectTitle(panel, 'Another panel is inspecting this tab');
  session.stop();
  await expectOutline(panel, ['<x-a>'], false);
});

test('a target that is no tab is named as such', async ({ app, tab, site }) => {
  const answerFor = (tabId) =>
    new Promise((resolve) => {
      const port = chrome.runtime.connect({ name: `panel:${tabId}` });
      port.onMessage.addListener((message) => (port.disconnect(), resolve(message)));
      port.postMessage({ type: 'attach', stacks: false });
    });
  for (const tabId of ['undefined', 'null', '-1', '99999999']) {
    expect(await app.evaluateInExtension(answerFor, tabId)).toEqual({ type: 'no-tab' });
  }

  // The harness has no such target with a panel, so the panel connects again as it would with no tab id.
  await tab.goto(site.page({ html: '<x-a></x-a>' }));
  const panel = await tab.openPanel();
  await expectOutline(panel, ['<x-a>'], false);
  await panel.evaluate(() => {
    for (const { runtime } of [chrome, globalThis.browser ?? chrome]) {
      const { connect } = runtime;
      runtime.connect = () => connect({ name: 'panel:undefined' });
    }
  });
  await app.killBackground();
  await expectTitle(panel, 'DevTools is not inspecting a tab');
});

test('a page or a frame that runs no script is named, and holds up nothing else', async ({
  app,
  tab,
  site,
  product,
}) => {
  test.skip(product !== 'chrome', "This needs a hold on Chrome's DevTools before the panel opens.");
  /** Blocks the document's process until the result is called. */
  async function block(view) {
    let resolve;
    const promise = new Promise<string>((given) => (resolve = given));
    await view.evaluate(
      (url) =>
        void setTimeout(() => {
          const request = new XMLHttpRequest();
          request.open('GET', url, false);
          request.send();
        }),
      site.file('held.txt', promise),
    );
    return () => resolve('');
  }
  const frameUrl = site.page({ html: '<x-inner></x-inner>', crossSite: true });
  await tab.goto(site.page({ html: `<x-a></x-a><iframe src="${frameUrl}"></iframe>` }));
  const frame = await tab.frame(frameUrl);
  // DevTools lists no extension's panel until the page has answered it.
  const inDevTools = (await tab.driver.raw.openDevToolsOn('console')).evaluator();
  await expect
    .poll(() =>
      inDevTools(`import('./ui/legacy/legacy.js').then(({ InspectorView }) =>
        InspectorView.InspectorView.instance().tabbedPane.tabIds().join())`),
    )
    .toContain('CustomElements');
  let resumeFrame = await block(frame);
  const resumePage = await block(tab);
  const [panel] = await Promise.all([tab.openPanel(), expectPopup(app, ['This page does not answer', 'busy'])]);
  await expectTitle(panel, 'The page does not answer');
  resumePage();
  await expectPopup(app, ['1 custom element on this page', '1 not defined', 'Frames are not counted yet']);
  await expectOutline(panel, ['<x-a>'], false);
  resumeFrame();
  await expectOutline(panel, ['<x-a>', '<iframe>', ' <x-inner>'], false);

  resumeFrame = await block(frame);
  await panel.click({ selector: '[role=treeitem]', text: 'x-inner' });
  const notices = async () => (await panel.texts('.notice')).join();
  await expect.poll(notices).toContain(`The frame at ${frameUrl} is paused`);
  resumeFrame();
  await expect.poll(notices).not.toContain('paused');
});
