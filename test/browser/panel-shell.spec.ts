import { expect, SHOELACE_PAGE, test } from '../support/index.ts';
import { define, expectOutline, openTab, outline, row } from './tree-view.ts';

const TABS = ['Elements', 'Registry', 'Timeline', 'Profile', 'Findings'];

test('says why there is nothing to show', async ({ tab, site, product }) => {
  await tab.goto(site.page({ html: '<iframe srcdoc="Plain"></iframe>' }));
  const panel = await tab.openPanel();
  await expect.poll(() => panel.texts('h2')).toEqual(['No custom elements here']);
  expect(await panel.texts('.app-bar .toolbar-text')).toEqual(['Attached after load']);
  await tab.goto(product === 'chrome' ? 'chrome://version/' : 'about:license');
  await expect.poll(() => panel.texts('h2')).toEqual(['Extensions may not run on this page']);
  await tab.goto(site.page({ html: '<x-a></x-a>' }));
  await expectOutline(panel, ['<x-a> [undefined]']);
});

test('on the Shoelace page, every tab passes axe-core in both themes and works by keyboard', async ({ tab, site }) => {
  const panel = await tab.openPanel();
  await tab.goto(site.page(SHOELACE_PAGE));
  await expect
    .poll(async () => (await outline(panel)).slice(0, 3))
    .toEqual(['<sl-breadcrumb>', ' <sl-icon> [in shadow]', ' <sl-breadcrumb-item>']);
  await panel.click(row('sl-input'));

  for (const theme of ['dark', 'light'] as const) {
    await panel.setTheme(theme);
    await panel.waitFor((name) => document.documentElement.dataset.theme === name, theme);
    await openTab(panel, 'Elements');
    for (const title of TABS) {
      await expect
        .poll(() => panel.texts('[role=tab][aria-selected=true]:focus'))
        .toEqual([expect.stringContaining(title)]);
      expect.soft(await panel.axe(), `${title}, ${theme}`).toEqual([]);
      await panel.press('ArrowRight');
    }
  }

  await panel.press('Tab');
  await expect.poll(() => panel.texts('[role=tooltip]')).toEqual([expect.stringContaining('Reload the page')]);

  const divider = () =>
    panel.evaluate(() => {
      const { ariaOrientation, ariaValueNow } = document.querySelector('[aria-label="Resize the inspector"]');
      return `${ariaOrientation} ${ariaValueNow}`;
    });
  await panel.evaluate(() => document.querySelector('[aria-label="Resize the inspector"]').focus());
  await panel.press('ArrowLeft');
  await expect.poll(divider).toBe('vertical 53');
  await panel.setWidth(400);
  await expect.poll(divider).toBe('horizontal 55');
  expect(
    await panel.evaluate(() => {
      const { scrollWidth, clientWidth } = document.querySelector('[role=tablist]');
      return scrollWidth - clientWidth;
    }),
  ).toBe(0);
});

test('tells of a tab older than the extension, and of a stopped page', async ({ launch, site }) => {
  const app = await launch({ extension: false });
  const tab = await app.newTab();
  await tab.goto(site.page({ html: '<x-a></x-a>', script: define('x-a') }));
  await app.installExtension();
  const panel = await tab.openPanel();
  const notices = () => panel.texts('main > .notice .notice-text');
  await expectOutline(panel, ['<x-a>']);
  expect(await notices()).toEqual([expect.stringContaining('open before the extension was installed')]);
  await panel.click({ selector: '.notice button', text: 'Reload and record' });
  await expect.poll(() => panel.texts('.app-bar .toolbar-text')).toEqual(['From load']);
  await expectOutline(panel, ['<x-a>']);

  // The driver may be stuck for as long as the page is, so the panel notes what it showed.
  await panel.evaluate(() => {
    const note = () => (window.lastNotice = document.querySelector('main > .notice')?.textContent ?? window.lastNotice);
    new MutationObserver(note).observe(document.querySelector('main'), { childList: true });
  });
  await tab.evaluate(() => {
    const until = Date.now() + 5000;
    while (Date.now() < until);
  });
  await expect.poll(() => panel.evaluate('window.lastNotice')).toContain('paused');
  await expect.poll(notices).toEqual([]);
});
