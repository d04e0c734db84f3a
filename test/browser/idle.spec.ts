import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '../support/index.ts';

const IDLE_MS = 75_000;

test('the panel is live after 75 idle seconds, in which a background with no panel stops', async ({
  launch,
  tab,
  site,
}) => {
  test.setTimeout(IDLE_MS + 90_000);
  const unused = await launch();
  await tab.goto(site.page({ html: '<x-one></x-one>' }));
  const panel = await tab.openPanel();
  await expect.poll(() => panel.texts('[role=treeitem]')).toHaveLength(1);
  await sleep(IDLE_MS);
  expect(await unused.backgroundIsRunning()).toBe(false);
  await tab.evaluate(() => document.body.append(document.createElement('x-two')));
  await expect
    .poll(() => panel.texts('[role=treeitem]'))
    .toEqual([expect.stringContaining('x-one'), expect.stringContaining('x-two')]);
});
