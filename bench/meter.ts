import { setTimeout as sleep } from 'node:timers/promises';
import { CdpTarget } from '../src/driver/cdp.ts';
import type { ChromiumTab } from '../src/driver/chromium-tab.ts';
import type { Chromium } from '../src/driver/chromium.ts';
import type { TestBrowser } from '../test/support/launch.ts';
import type { Tab } from '../test/support/tab.ts';

const QUIET_MS = 150;
/** Asking for the metrics takes some of this itself. */
const QUIET_CPU_MS = 2;

export const pageTarget = (tab: Tab): CdpTarget => (tab.driver.raw as ChromiumTab).target;

export async function panelTarget(browser: TestBrowser): Promise<CdpTarget> {
  const chromium = browser.driver.raw as Chromium;
  const { targetId } = (await chromium.targets()).find(({ url }) => url.endsWith('/panel.html'))!;
  return CdpTarget.attach(chromium.pipe, targetId);
}

/** Milliseconds of processor time that the target's main thread has used. */
export async function threadTime(target: CdpTarget): Promise<number> {
  await target.send('Performance.enable');
  const { metrics } = await target.send<{ metrics: { name: string; value: number }[] }>('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'ThreadTime')!.value * 1000;
}

/** The thread's time once it has stopped working, so that deferred work such as sending is counted. */
export async function timeWhenQuiet(target: CdpTarget): Promise<number> {
  for (let before = await threadTime(target); ;) {
    await sleep(QUIET_MS);
    const after = await threadTime(target);
    if (after - before < QUIET_CPU_MS) return after;
    before = after;
  }
}

export async function threadCost(targets: CdpTarget[], work: () => Promise<unknown>): Promise<number> {
  const total = async (): Promise<number> => (await Promise.all(targets.map(timeWhenQuiet))).reduce((a, b) => a + b);
  const before = await total();
  await work();
  return (await total()) - before;
}

export interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  /** Processor time, in microseconds. */
  tdur?: number;
  args: { data?: { url?: string } };
}

/** The browser's own timeline for the length of `work`. */
export async function traced(target: CdpTarget, work: () => Promise<unknown>): Promise<TraceEvent[]> {
  const events: TraceEvent[] = [];
  const unsubscribe = target.on<{ value: TraceEvent[] }>('Tracing.dataCollected', ({ value }) => events.push(...value));
  await target.send('Tracing.start', { traceConfig: { includedCategories: ['devtools.timeline'] } });
  await work();
  let stopWaiting = (): void => {};
  const complete = new Promise((resolve) => (stopWaiting = target.on('Tracing.tracingComplete', resolve)));
  await target.send('Tracing.end');
  await complete;
  stopWaiting();
  unsubscribe();
  return events;
}

const OUR_PAGE_SCRIPTS = /^chrome-extension:.*\/(agent|bridge|hook\.iife|content\.iife)\.js$/;

/** The most processor time that one run of our scripts took in the page, in milliseconds. */
export function longestOfOurs(events: TraceEvent[], names: string[]): number {
  const ours = events.filter(({ name, args }) => names.includes(name) && OUR_PAGE_SCRIPTS.test(args.data?.url ?? ''));
  if (!ours.length) throw new Error('The trace shows none of our scripts.');
  return ours.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000;
}
