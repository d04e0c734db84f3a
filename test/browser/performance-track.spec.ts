import { pageTarget, traced } from '../../bench/meter.ts';
import { expect, test } from '../support/index.ts';
import { openTab } from './tree-view.ts';

test("events reach their own track in the browser's trace when the option is on", async ({ tab, site, product }) => {
  test.skip(product !== 'chrome', 'Only Chrome has custom tracks.');
  const { session } = await tab.record();
  await tab.goto(
    site.page({
      html: '<body>',
      script: `customElements.define('x-a', class extends HTMLElement { connectedCallback() {} })`,
    }),
  );
  await expect.poll(() => session.documents).toMatchObject([{ level: 'from-load' }]);
  async function labels(performanceTrack) {
    session.configure({ performanceTrack });
    await session.call(session.documents[0].id, 'matchSelector', { selector: '*' });
    const events = await traced(pageTarget(tab), () =>
      tab.evaluate(`void document.body.append(document.createElement('x-a'))`),
    );
    return events.filter(({ args }) => args.data?.track === 'Custom Elements').map(({ args }) => args.data.message);
  }
  expect(await labels(false)).toEqual([]);
  expect(await labels(true)).toEqual(['<x-a> construct createElement', '<x-a> connected']);
});

test('the option is offered only from Chrome 134', async ({ launch, tab, product }) => {
  const isOffered = async (where) => {
    const panel = await where.openPanel();
    await openTab(panel, 'Timeline');
    await expect.poll(() => panel.texts('label')).toContain('Call stacks');
    return (await panel.texts('label')).includes('Performance track');
  };
  expect(await isOffered(tab)).toBe(product === 'chrome');
  if (product !== 'chrome') return;
  const older = await launch({
    chromiumArgs: ['--user-agent=Mozilla/5.0 (X11; Linux x86_64) Chrome/133.0.0.0 Safari/537.36'],
  });
  expect(await isOffered(await older.newTab())).toBe(false);
});
