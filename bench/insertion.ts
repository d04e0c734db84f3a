import { setTimeout as sleep } from 'node:timers/promises';
import type { CdpTarget } from '../src/cli/browser/cdp.ts';
import type { Site } from '../test/support/site.ts';
import type { Tab } from '../test/support/tab.ts';
import { pageTarget, panelTarget, threadCost } from './meter.ts';
import { type Contender, contender, openPlainDevTools } from './race.ts';
import { ratioRow, type Row } from './report.ts';
import { largePage, VANILLA_ITEM } from './workloads.ts';

const INSERTIONS = 8;
/** With no panel to wait for, each insertion still gets a rendered frame of its own. */
const BARE_PAUSE_MS = 60;

interface Subject extends Contender {
  threads: CdpTarget[];
  shown(id: string): Promise<unknown>;
}

/** Runs in the panel. */
async function untilTreeShows(text: string): Promise<void> {
  const tree = document.querySelector('[role=tree]')!;
  const anyChange = { childList: true, characterData: true, subtree: true };
  while (!tree.textContent.includes(text)) {
    await new Promise((resolve) =>
      new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(tree, anyChange),
    );
  }
}

async function fill(tab: Tab, site: Site, elements: number): Promise<void> {
  await tab.goto(site.page(largePage(VANILLA_ITEM)));
  await tab.evaluate(`fill(${elements})`);
}

async function withPanel(site: Site, elements: number): Promise<Subject> {
  const { browser, tab } = await contender('chrome', true);
  await tab.goto(site.page({}));
  const panel = await tab.openPanel();
  await panel.waitFor(() => /no custom elements/i.test(document.body.textContent));
  await fill(tab, site, elements);
  await panel.waitFor((text) => document.body.textContent.includes(text), `${elements.toLocaleString('en')} elements`);
  const threads = [pageTarget(tab), await panelTarget(browser)];
  return { browser, tab, threads, shown: (id) => panel.evaluate(untilTreeShows, id) };
}

async function bare(site: Site, elements: number): Promise<Subject> {
  const { browser, tab } = await contender('chrome', false);
  await tab.goto(site.page({}));
  await openPlainDevTools({ browser, tab });
  await fill(tab, site, elements);
  return { browser, tab, threads: [pageTarget(tab)], shown: () => sleep(BARE_PAUSE_MS) };
}

async function insertionCost(subject: Subject): Promise<number> {
  const total = await threadCost(subject.threads, async () => {
    for (let i = 0; i < INSERTIONS; i++) {
      const id = `new-${crypto.randomUUID().slice(0, 8)}`;
      await subject.tab.evaluate(`void main.prepend(Object.assign(document.createElement('x-item'), { id: '${id}' }))`);
      await subject.shown(id);
    }
  });
  return total / INSERTIONS;
}

export async function* insertionRows(site: Site, rounds: number): AsyncGenerator<Row> {
  const subjects: Subject[] = [];
  try {
    for (const open of [withPanel, bare]) subjects.push(await open(site, 100_000), await open(site, 1000));
    const costs = subjects.map((): number[] => []);
    for (let round = 0; round < rounds; round++) {
      for (const [i, subject] of subjects.entries()) costs[i]!.push(await insertionCost(subject));
    }
    const [large, small, bareLarge, bareSmall] = costs as [number[], number[], number[], number[]];
    const less = (whole: number[], part: number[]): number[] => whole.map((cost, round) => cost - part[round]!);
    yield ratioRow('one insertion until the panel shows it: 100,000 elements against 1,000', large, small, 1.5);
    yield ratioRow('the same in a bare browser with DevTools open', bareLarge, bareSmall);
    yield ratioRow('what the extension adds', less(large, bareLarge), less(small, bareSmall));
  } finally {
    for (const { browser } of subjects) await browser.close();
  }
}
