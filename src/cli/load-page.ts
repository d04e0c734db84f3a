import { setTimeout as sleep } from 'node:timers/promises';
import type { Stage } from './with-browser.ts';

const PATIENCE_MS = 30_000;

/** Rejects with `complaint` if the work takes too long, as all work does on a page that runs an endless loop. */
export async function inTime<Result>(work: Promise<Result>, complaint: string): Promise<Result> {
  const finished = new AbortController();
  const expired = sleep(PATIENCE_MS, null, { signal: finished.signal }).then(() => {
    throw new Error(`${complaint} within ${PATIENCE_MS / 1000} seconds.`);
  });
  return Promise.race([work, expired]).finally(() => finished.abort());
}

export async function navigate({ tab, page }: Stage): Promise<void> {
  const name = page.nameOf(page.url);
  const navigation = tab.navigate(page.url).catch((cause: Error) => {
    throw new Error(`Cannot load ${name}: ${cause.message}`, { cause });
  });
  await inTime(navigation, `${name} did not answer`);
}

export interface Failure {
  url: string;
  status: number;
  isPage: boolean;
}

/** Runs in the page: the document and scripts that came with an HTTP error. */
export function httpFailures(): Failure[] {
  const entries = ['navigation', 'resource'].flatMap((type) => performance.getEntriesByType(type));
  return (entries as PerformanceResourceTiming[])
    .filter((entry) => entry.responseStatus >= 400 && ['navigation', 'script'].includes(entry.initiatorType))
    .map((entry) => ({ url: entry.name, status: entry.responseStatus, isPage: entry.entryType === 'navigation' }));
}
