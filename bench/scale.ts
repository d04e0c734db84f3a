import type { CdpTarget } from '../src/driver/cdp.ts';
import { launchBrowser, type TestBrowser } from '../test/support/launch.ts';
import type { Panel } from '../test/support/panel.ts';
import type { Site } from '../test/support/site.ts';
import { panelTarget, threadCost } from './meter.ts';
import { ratioRow, type Row } from './report.ts';
import { largePage, VANILLA_ITEM } from './workloads.ts';

const FRAMES = 40;
/** With its construction and connection, that makes ten events for each element. */
const UPDATES = 8;

interface Subject {
  browser: TestBrowser;
  panel: Panel;
  panelThread: CdpTarget;
}

async function subject(site: Site, elements: number): Promise<Subject> {
  const browser = await launchBrowser('chrome');
  const tab = await browser.newTab();
  await tab.goto(site.page({}));
  const panel = await tab.openPanel();
  await panel.waitFor(() => /no custom elements/i.test(document.body.textContent));
  await tab.goto(site.page(largePage(VANILLA_ITEM)));
  await tab.evaluate(`fill(${elements})`);
  for (let count = 1; count <= UPDATES; count++) await tab.evaluate(`updateAll(${count})`);
  await panel.click({ selector: '[role=tab]', text: 'Timeline' });
  await panel.waitFor((events) => Number(document.querySelector('[role=grid]')?.ariaRowCount) > events, elements * 10);
  return { browser, panel, panelThread: await panelTarget(browser) };
}

/** Runs in the panel. Each frame scrolls a list by ten rows from its middle, or zooms the chart in and then out again. */
async function animate({ selector, frames }: { selector: string; frames: number }): Promise<void> {
  const element = document.querySelector(selector)!;
  const { left, top, width } = element.getBoundingClientRect();
  // A list too tall for one element has a scaled scrollbar, on which a row takes less than its own height.
  const rowHeight = element.ariaRowCount ? element.scrollHeight / Number(element.ariaRowCount) : 20;
  for (let frame = 0; frame < frames; frame++) {
    const wheel = {
      deltaY: frame < frames / 2 ? -100 : 100,
      clientX: left + width / 2,
      clientY: top + 30,
      cancelable: true,
    };
    if (element.localName === 'canvas') element.dispatchEvent(new WheelEvent('wheel', wheel));
    else element.scrollTop = element.scrollHeight / 3 + frame * 10 * rowHeight;
    await new Promise(requestAnimationFrame);
  }
  element.scrollTop = 0;
}

const frameCost =
  (selector: string) =>
  async ({ panel, panelThread }: Subject): Promise<number> =>
    (await threadCost([panelThread], () => panel.evaluate(animate, { selector, frames: FRAMES }))) / FRAMES;

const MEASURES = [
  ['scrolling the event list, a frame: 1,000,000 events against 10,000', 'Timeline', frameCost('[role=grid]')],
  ['zooming the chart, a frame: the same', 'Timeline', frameCost('canvas')],
  ['scrolling the tree, a frame: 100,000 elements against 1,000', 'Elements', frameCost('[role=tree]')],
] as const;

export async function* scaleRows(site: Site, rounds: number): AsyncGenerator<Row> {
  const subjects = [await subject(site, 100_000), await subject(site, 1000)];
  try {
    for (const [name, tab, measure] of MEASURES) {
      const costs = subjects.map((): number[] => []);
      for (const { panel } of subjects) await panel.click({ selector: '[role=tab]', text: tab });
      for (let round = 0; round < rounds; round++) {
        for (const [i, each] of subjects.entries()) costs[i]!.push(await measure(each));
      }
      yield ratioRow(name, costs[0]!, costs[1]!, 1.5);
    }
  } finally {
    for (const { browser } of subjects) await browser.close();
  }
}
