import { expect, test } from '../support/index.ts';
import { expectOutline, openTab, row } from './tree-view.ts';

const DIVIDER = '[aria-label="Resize the inspector"]';

test('a setting is with the browser at once, and a divider when its drag ends', async ({ tab, site }) => {
  await tab.goto(site.page({ html: '<x-a></x-a>' }));
  let panel = await tab.openPanel();
  await expectOutline(panel, ['<x-a> [undefined]']);
  await panel.click(row('x-a'));
  const share = () => panel.evaluate((selector) => document.querySelector(selector)?.ariaValueNow, DIVIDER);
  const { y } = await panel.point(DIVIDER);
  await panel.evaluate(() => {
    window.written = [];
    chrome.storage.onChanged.addListener((changes) => written.push(...Object.keys(changes)));
    // The listener is registered in another process: a round trip shows that it has been.
    return new Promise((resolve) => chrome.storage.local.get('none', () => resolve(null)));
  });
  await panel.drag(DIVIDER, { x: await panel.evaluate(() => Math.round(innerWidth * 0.3)), y });
  await expect.poll(share).toBe('30');

  // DevTools can close at the end of any task, and what the panel has not handed over by then is lost.
  const stored = await panel.evaluate(() => {
    for (const id of ['registry', 'timeline', 'profile']) document.getElementById(`tab-${id}`).click();
    return new Promise((resolve) => chrome.storage.local.get('settings.v1/tab', resolve));
  });
  expect(stored).toEqual({ 'settings.v1/tab': 'profile' });
  await expect.poll(() => panel.evaluate(() => written.filter((key) => key.includes('split.')).length)).toBe(1);

  await panel.close();
  panel = await tab.openPanel();
  await expect.poll(() => panel.texts('[role=tab][aria-selected=true]')).toEqual(['Profile']);
  await openTab(panel, 'Elements');
  await panel.click(row('x-a'));
  await expect.poll(share).toBe('30');
});

test('nothing is saved from a private window', async ({ launch, site }) => {
  const app = await launch();
  const tab = await app.newPrivateTab();
  await tab.goto(site.page({ html: '<x-a></x-a><x-b></x-b>' }));
  const panel = await tab.openPanel();
  await panel.click(row('x-a'));
  await panel.press('h');
  await expectOutline(panel, ['<x-b> [undefined]']);
  await openTab(panel, 'Registry');
  expect(await panel.evaluate(() => new Promise((resolve) => chrome.storage.local.get(null, resolve)))).toEqual({});
  await expect.poll(() => panel.texts('.notice')).toEqual([expect.stringContaining('Nothing is saved')]);
});
