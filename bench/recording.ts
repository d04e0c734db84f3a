import type { BrowserName } from '../src/driver/browser.ts';
import type { Site } from '../test/support/site.ts';
import { type FirstTool, openDevTools } from './devtools.ts';
import { panelTarget, timeWhenQuiet } from './meter.ts';
import { contender, race } from './race.ts';
import { ratioRow, type Row } from './report.ts';
import { FRAMES, LIT, SHOELACE, VANILLA, type Workload } from './workloads.ts';

const TARGETS = new Map<Workload, Record<FirstTool, number>>([
  [LIT, { elements: 1.15, console: 1.34 }],
  [SHOELACE, { elements: 1.25, console: 1.6 }],
  [VANILLA, { elements: 1.35, console: 1.6 }],
]);

export async function* recordingRows(
  name: BrowserName,
  site: Site,
  rounds: number,
  workloads: Workload[],
  first: FirstTool,
): AsyncGenerator<Row> {
  const [bare, ours] = [await contender(name, false), await contender(name, true)];
  try {
    for (const each of [bare, ours]) {
      await each.tab.goto(site.page({}));
      await openDevTools(each, first);
    }
    const panel = await ours.tab.openPanel();
    if (name === 'chrome') {
      const target = await panelTarget(ours.browser);
      ours.rest = () => timeWhenQuiet(target);
    }
    for (const workload of workloads) {
      const target = TARGETS.get(workload)?.[first];
      const [bareCosts, ourCosts] = await race([bare, ours], site, workload, rounds);
      if (workload === FRAMES) {
        yield ratioRow(`recording: ${workload.name}`, ourCosts!, bareCosts!);
        continue;
      }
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
