import { cp, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BrowserName } from '../src/driver/browser.ts';
import { ROOT } from '../src/driver/paths.ts';
import type { Site } from '../test/support/site.ts';
import { longestOfOurs, pageTarget, traced } from './meter.ts';
import { type Contender, contender, race } from './race.ts';
import { ratioRow, type Row } from './report.ts';
import { FRAMES, SHOELACE, type Workload } from './workloads.ts';

/** Our manifest, with nothing in its content scripts. */
async function withEmptyScripts(name: BrowserName, folder: string): Promise<Contender> {
  await cp(join(ROOT, 'dist', name), folder, { recursive: true });
  for (const script of ['content', 'hook']) await writeFile(join(folder, `extension/${script}.iife.js`), ';');
  const empty = await contender(name, false);
  await empty.browser.driver.raw.installExtension(folder);
  return empty;
}

export async function* closedRows(
  name: BrowserName,
  site: Site,
  rounds: number,
  workloads: Workload[],
): AsyncGenerator<Row> {
  const folder = await mkdtemp(join(tmpdir(), 'ce-devtools-bench-'));
  const [bare, twin, ours] = [await contender(name, false), await contender(name, false), await contender(name, true)];
  const [empty, emptyTwin] = [
    await withEmptyScripts(name, join(folder, 'one')),
    await withEmptyScripts(name, join(folder, 'two')),
  ];
  const target = (value: number): number | undefined => (name === 'chrome' ? value : undefined);
  try {
    for (const workload of workloads.filter((each) => each !== FRAMES)) {
      const [bareCosts, twinCosts, ourCosts] = await race([bare, twin, ours], site, workload, rounds);
      yield ratioRow(`closed: ${workload.name}`, ourCosts!, bareCosts!, target(1.03));
      yield ratioRow('(noise: bare against bare)', twinCosts!, bareCosts!);
    }
    if (workloads.includes(FRAMES)) {
      const [emptyCosts, twinCosts, ourCosts] = await race([empty, emptyTwin, ours], site, FRAMES, rounds);
      yield ratioRow(`closed: ${FRAMES.name}, against empty content scripts`, ourCosts!, emptyCosts!, target(1.05));
      yield ratioRow('(noise: empty against empty)', twinCosts!, emptyCosts!);
    }
    if (name === 'firefox') return;
    const events = await traced(pageTarget(ours.tab), () => ours.tab.goto(site.page(SHOELACE.page(site))));
    yield {
      name: 'closed: longest task of ours',
      samples: [longestOfOurs(events, ['EvaluateScript'])],
      unit: ' ms',
      target: 50,
    };
  } finally {
    for (const { browser } of [bare, twin, ours, empty, emptyTwin]) await browser.close();
    await rm(folder, { recursive: true });
  }
}
