import { setTimeout as sleep } from 'node:timers/promises';
import type { CdpTarget } from '../src/driver/cdp.ts';
import type { Site } from '../test/support/site.ts';
import { type FirstTool, openDevTools } from './devtools.ts';
import { pageTarget, panelTarget, threadCost } from './meter.ts';
import { type Contender, contender } from './race.ts';
import { ratioRow, type Row } from './report.ts';
import { largePage, VANILLA_ITEM } from './workloads.ts';

const INSERTIONS = 8;
/** With no panel to wait for, each insertion still gets a rendered frame of its own. */
const BARE_PAUSE_MS = 60;

interface Subject extends Contender {
  threads: CdpTarget[];
  shown: (id: string) => Promise<unknown>;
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

async function subject(site: Site, first: FirstTool, extension: boolean, elements: number): Promise<Subject> {
  const { browser, tab } = await contender('chrome', extension);
  await tab.goto(site.page({}));
  await openDevTools({ browser, tab }, first);
  const panel = extension ? await tab.openPanel() : undefined;
  await panel?.waitFor(() => /no custom elements/i.test(document.body.textContent));
  await tab.goto(site.page(largePage(VANILLA_ITEM)));
  await tab.evaluate(`fill(${elements})`);
  if (!panel) return { browser, tab, threads: [pageTarget(tab)], shown: () => sleep(BARE_PAUSE_MS) };
  await panel.waitFor((text) => document.body.textContent.includes(text), `${elements.toLocaleString('en')} elements`);
  const threads = [pageTarget(tab), await panelTarget(browser)];
  return { browser, tab, threads, shown: (id) => panel.evaluate(untilTreeShows, id) };
}

async function insertionCost({ tab, threads, shown }: Subject): Promise<number> {
  const total = await threadCost(threads, async () => {
    for (let i = 0; i < INSERTIONS; i++) {
      const id = `new-${crypto.randomUUID().slice(0, 8)}`;
      await tab.evaluate(`void main.prepend(Object.assign(document.createElement('x-item'), { id: '${id}' }))`);
      await shown(id);
    }
  });
  return total / INSERTIONS;
}

export async function* insertionRows(site: Site, rounds: number, first: FirstTool): AsyncGenerator<Row> {
  const subjects: Subject[] = [];
  try {
    for (const extension of [true, false]) {
      for (const elements of [100_000, 1000]) subjects.push(await subject(site, first, extension, elements));
    }
    const costs = subjects.map((): number[] => []);
    for (let round = 0; round < rounds; round++) {
      for (const [i, each] of subjects.entries()) costs[i]!.push(await insertionCost(each));
    }
    const [large, small, bareLarge, bareSmall] = costs as [number[], number[], number[], number[]];
    yield ratioRow('one insertion until the panel shows it: 100,000 elements against 1,000', large, small, 1.5);
    yield ratioRow('(the page alone, in a bare browser with DevTools open)', bareLarge, bareSmall);
  } finally {
    for (const { browser } of subjects) await browser.close();
  }
}
