import { launchBrowser } from '../test/support/launch.ts';
import type { Site } from '../test/support/site.ts';
import { openDevTools } from './devtools.ts';
import { longestOfOurs, pageTarget, traced } from './meter.ts';
import { ratioRow, type Row } from './report.ts';
import { largePage, LIT_ITEM, VANILLA_ITEM } from './workloads.ts';

const ELEMENTS = 100_000;

/** Runs in the panel: when it first had rows, and when it had all, in milliseconds since its page began to load. */
async function watchTree(rows: number): Promise<[first: number, all: number]> {
  let first = 0;
  for (;;) {
    const height = document.querySelector('[role=treeitem]')?.clientHeight;
    if (height) first ||= performance.now();
    if (height && document.querySelector('[role=tree]')!.scrollHeight >= rows * height)
      return [first, performance.now()];
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

export async function* attachRows(site: Site, rounds: number): AsyncGenerator<Row> {
  const browser = await launchBrowser('chrome');
  try {
    for (const [kind, item] of Object.entries({ Lit: LIT_ITEM, vanilla: VANILLA_ITEM })) {
      const [created, first, all, longest]: number[][] = [[], [], [], []];
      // The last round is traced, which slows it, and so gives only the longest task.
      for (let round = 0; round <= rounds; round++) {
        const tab = await browser.newTab();
        await tab.goto(site.page(largePage(item)));
        const creation = await tab.evaluate<number>(`fill(${ELEMENTS})`);
        await openDevTools({ browser, tab }, 'console');
        const attach = async (): Promise<[number, number]> => (await tab.openPanel()).evaluate(watchTree, ELEMENTS);
        if (round === rounds)
          longest!.push(longestOfOurs(await traced(pageTarget(tab), attach), ['EvaluateScript', 'FunctionCall']));
        else {
          const times = await attach();
          created!.push(creation);
          first!.push(times[0]);
          all!.push(times[1]);
        }
        await browser.reset();
      }
      const label = `attach to 100,000 ${kind} elements: complete tree, against their creation`;
      yield ratioRow(label, all!, created!, kind === 'Lit' ? 1 : 1.5);
      yield ratioRow('the same: first rows', first!, created!);
      yield { name: 'the same: longest task of ours', samples: longest!, unit: ' ms', target: 50 };
    }
  } finally {
    await browser.close();
  }
}
