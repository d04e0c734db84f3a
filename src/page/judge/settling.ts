import { SETTLE_LIMIT_MS, SETTLE_QUIET_MS } from '../../protocol/rules.ts';
import { method, readyState } from '../ground/dom.ts';
import { guarded, listen, stopping } from '../ground/lifetime.ts';
import { bare, includes, now } from '../ground/natives.ts';
import { flushing, requestFlush } from '../ground/outbox.ts';
import { defineFinished } from '../record/define.ts';

/** An image that never arrives holds `load` back for good. */
const LONGEST_LOAD_MS = 10_000;

const observeEntries =
  method<(observer: PerformanceObserver, options: PerformanceObserverInit) => void>('PerformanceObserver.observe');
const stopObserving = method<(observer: PerformanceObserver) => void>('PerformanceObserver.disconnect');

let loadedAt = Infinity;
let lastArrival = 0;
let treeCompleteAt = -1;

/** When the page has had its chance to mend what was amiss at `since`. In microseconds; it moves as scripts arrive. */
export function settlesAt(since: number): number {
  const start = Math.max(since, loadedAt);
  // Rules look elements up in the tree, which a busy machine can leave behind.
  if (treeCompleteAt < since) {
    requestFlush();
    return start + LONGEST_LOAD_MS * 1000;
  }
  return Math.min(Math.max(start, lastArrival) + SETTLE_QUIET_MS * 1000, start + SETTLE_LIMIT_MS * 1000);
}

function noteScripts(list: PerformanceObserverEntryList): void {
  const entries = list.getEntries() as PerformanceResourceTiming[];
  for (let i = 0; i < entries.length; i++) {
    const { initiatorType, name } = entries[i]!;
    if (initiatorType === 'script' || (includes(name, '.js') && !includes(name, '.json'))) lastArrival = now();
  }
}

export function watchSettling(): void {
  const noteProgress = (): void => {
    const state = readyState(document);
    if (state === 'complete') loadedAt = now();
    else if (state === 'interactive') loadedAt = now() + LONGEST_LOAD_MS * 1000;
  };
  noteProgress();
  listen(document, 'readystatechange', noteProgress);
  flushing.on((treeComplete) => treeComplete && (treeCompleteAt = now()));
  defineFinished.on(() => (lastArrival = now()));

  const observer = new PerformanceObserver((list) => guarded(() => noteScripts(list)));
  observeEntries(observer, bare({ type: 'resource' }));
  stopping.on(() => stopObserving(observer));
}
