import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserName } from '../src/driver/browser.ts';
import { launchBrowser, type TestBrowser } from '../test/support/launch.ts';
import type { Site } from '../test/support/site.ts';
import type { Tab } from '../test/support/tab.ts';
import { pageTarget, threadCost } from './meter.ts';
import type { Workload } from './workloads.ts';

const WARM_UP_ROUNDS = 1;
/** Firefox cannot be asked when it is quiet. */
const FIREFOX_REST_MS = 700;

export interface Contender {
  browser: TestBrowser;
  tab: Tab;
  /** Waits for work outside the page, so that it does not fall into the next contender's turn. */
  rest?: () => Promise<unknown>;
}

export async function contender(name: BrowserName, extension: boolean): Promise<Contender> {
  const browser = await launchBrowser(name, {
    extension,
    chromiumArgs: ['--disable-features=BackForwardCache'],
    firefoxPreferences: { 'layout.frame_rate': 60 },
  });
  return { browser, tab: await browser.newTab() };
}

/** Main-thread processor time in Chromium, wall time in Firefox. */
async function cost({ browser, tab, rest }: Contender, site: Site, url: string, workload: Workload): Promise<number> {
  // Another site ends the page's process. A heap and compiled code left from the last round would sway this one.
  await tab.goto(site.page({ crossSite: true }));
  await tab.goto(url);
  if (workload.measuresLoad) {
    // The second load counts. After only a blank page, our scripts would have warmed the process for us alone.
    await tab.evaluate('ready');
    await tab.goto(site.page({}));
  }
  const work = async (): Promise<number> => {
    if (!workload.measuresLoad)
      return tab.evaluate('(async (start) => (await run(), performance.now() - start))(performance.now())');
    await tab.goto(url);
    return tab.evaluate('ready');
  };
  if (browser.name === 'firefox') {
    await sleep(FIREFOX_REST_MS);
    const time = await work();
    await sleep(FIREFOX_REST_MS);
    return time;
  }
  await tab.collectGarbage();
  await rest?.();
  const time = await threadCost([pageTarget(tab)], work);
  await rest?.();
  return time;
}

/** A list of costs for each contender. They take turns, in an order that rotates. */
export async function race(
  contenders: Contender[],
  site: Site,
  workload: Workload,
  rounds: number,
): Promise<number[][]> {
  const url = site.page(workload.page(site));
  const costs = contenders.map((): number[] => []);
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length;
      const time = await cost(contenders[index]!, site, url, workload);
      if (round >= WARM_UP_ROUNDS) costs[index]!.push(time);
    }
  }
  return costs;
}
