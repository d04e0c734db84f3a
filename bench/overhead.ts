import { cp, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserName } from '../src/cli/browser/browser.ts';
import { CdpTarget } from '../src/cli/browser/cdp.ts';
import { until } from '../src/cli/browser/until.ts';
import type { FirefoxTab } from '../src/cli/browser/firefox-tab.ts';
import { launchBrowser, type TestBrowser } from '../test/support/launch.ts';
import { ROOT } from '../src/cli/paths.ts';
import type { Site } from '../test/support/site.ts';
import type { Tab } from '../test/support/tab.ts';
import { longestOfOurs, pageTarget, panelTarget, threadCost, timeWhenQuiet, traced } from './meter.ts';
import { ratioRow, type Row } from './report.ts';
import { FRAMES, LIT, SHOELACE, VANILLA, type Workload } from './workloads.ts';

const WARM_UP_ROUNDS = 1;
/** Firefox cannot be asked when it is quiet. */
const FIREFOX_REST_MS = 700;

interface Contender {
  browser: TestBrowser;
  tab: Tab;
  /** Waits for work outside the page, so that it does not fall into the next contender's turn. */
  rest?: () => Promise<unknown>;
}

async function contender(name: BrowserName, extension: boolean): Promise<Contender> {
  const browser = await launchBrowser(name, {
    extension,
    chromiumArgs: ['--disable-features=BackForwardCache'],
    firefoxPreferences: { 'layout.frame_rate': 60 },
  });
  return { browser, tab: await browser.newTab() };
}

/** Our manifest, with nothing in its content scripts. */
async function withEmptyScripts(name: BrowserName, folder: string): Promise<Contender> {
  await cp(join(ROOT, 'dist', name), folder, { recursive: true });
  for (const script of ['content', 'hook']) await writeFile(join(folder, `extension/${script}.iife.js`), ';');
  const empty = await contender(name, false);
  await empty.browser.driver.raw.installExtension(folder);
  return empty;
}

/** Main-thread processor time in Chromium, wall time in Firefox. */
async function cost({ browser, tab, rest }: Contender, site: Site, url: string, workload: Workload): Promise<number> {
  // Another site ends the page's process. A heap and compiled code left from the last round would sway this one.
  await tab.goto(site.page({ crossSite: true }));
  await tab.goto(workload.measuresLoad ? site.page({}) : url);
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
async function race(contenders: Contender[], site: Site, workload: Workload, rounds: number): Promise<number[][]> {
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

export async function* closedRows(name: BrowserName, site: Site, rounds: number): AsyncGenerator<Row> {
  const folder = await mkdtemp(join(tmpdir(), 'ce-devtools-bench-'));
  const [bare, twin, ours] = [await contender(name, false), await contender(name, false), await contender(name, true)];
  const empty = await withEmptyScripts(name, folder);
  const target = (value: number): number | undefined => (name === 'chrome' ? value : undefined);
  try {
    for (const workload of [LIT, VANILLA, SHOELACE]) {
      const [bareCosts, twinCosts, ourCosts] = await race([bare, twin, ours], site, workload, rounds);
      yield ratioRow(`closed: ${workload.name}`, ourCosts!, bareCosts!, target(1.03));
      yield ratioRow('(noise: bare against bare)', twinCosts!, bareCosts!);
    }
    const [emptyCosts, ourCosts] = await race([empty, ours], site, FRAMES, rounds);
    yield ratioRow(`closed: ${FRAMES.name}, against empty content scripts`, ourCosts!, emptyCosts!, target(1.05));
    if (name === 'firefox') return;
    const events = await traced(pageTarget(ours.tab), () => ours.tab.goto(site.page(SHOELACE.page(site))));
    yield {
      name: 'closed: longest task of ours',
      samples: [longestOfOurs(events, ['EvaluateScript'])],
      unit: ' ms',
      target: 50,
    };
  } finally {
    for (const { browser } of [bare, twin, ours, empty]) await browser.close();
    await rm(folder, { recursive: true });
  }
}

/** As for our panel, DevTools opens on its inspector and then turns to another tool, here the console. */
async function openPlainDevTools({ browser, tab }: Contender): Promise<void> {
  if (browser.name === 'firefox') {
    return (tab.driver.raw as FirefoxTab).privileged(
      `await devTools().showToolboxForTab(tab, { toolId: 'inspector' }); await toolbox().selectTool('webconsole');`,
    );
  }
  const { pipe, id } = pageTarget(tab);
  const { targetId } = await pipe.send<{ targetId: string }>('Target.openDevTools', { targetId: id });
  const evaluate = (await CdpTarget.attach(pipe, targetId)).evaluator();
  await until('DevTools', () => evaluate(() => document.querySelector('.root-view') !== null));
  await evaluate(
    `import('./ui/legacy/legacy.js').then((ui) => ui.InspectorView.InspectorView.instance().showPanel('console'))`,
  );
}

export async function* recordingRows(name: BrowserName, site: Site, rounds: number): AsyncGenerator<Row> {
  const [bare, ours] = [await contender(name, false), await contender(name, true)];
  try {
    for (const { tab } of [bare, ours]) await tab.goto(site.page({}));
    await openPlainDevTools(bare);
    const panel = await ours.tab.openPanel();
    if (name === 'chrome') {
      const target = await panelTarget(ours.browser);
      ours.rest = () => timeWhenQuiet(target);
    }
    for (const [workload, target] of [
      [LIT, 1.25],
      [SHOELACE, 1.25],
      [VANILLA, 1.6],
    ] as const) {
      const [bareCosts, ourCosts] = await race([bare, ours], site, workload, rounds);
      // The cost counts only if the panel really has it all.
      await panel.click({ selector: '[role=tab]', text: 'Timeline' });
      const events = await panel.waitFor(() => Number(document.querySelector('[role=grid]')?.ariaRowCount) - 1);
      await panel.click({ selector: '[role=tab]', text: 'Elements' });
      const label = `recording: ${workload.name} (${events.toLocaleString('en')} events)`;
      yield ratioRow(label, ourCosts!, bareCosts!, name === 'chrome' ? target : undefined);
    }
  } finally {
    for (const { browser } of [bare, ours]) await browser.close();
  }
}
