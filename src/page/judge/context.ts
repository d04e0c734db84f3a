import type { RuleMeta } from '../../protocol/rules.ts';
import { after } from '../ground/lifetime.ts';
import { Signal } from '../ground/signal.ts';
import { type Fault, report } from './findings.ts';
import { Suspects } from './suspects.ts';

/** How a rule reports, and takes back. */
export interface RuleContext {
  /** For something that has happened. Returns what withdraws it. Safe inside the page's calls. */
  report: (fault: Fault) => () => void;
  /**
   * For something that is so. Each key that is added is examined in our own task once the page has settled, and again
   * for as long as it is at fault: its findings come and go by themselves. `lasting` keys stay under review even while
   * they are blameless. Keys and `examine` must keep no element alive.
   */
  suspects: <Key>(examine: (key: Key) => Fault[], options?: { lasting?: boolean }) => { add: (key: Key) => void };
  /** Runs work that may report in a task of our own, with the original built-ins. A test's `findings()` waits for it. */
  later: (ms: number, work: () => void) => void;
  /** The document is about to go: the last chance to report what is certain, and only held back. */
  onLeaving: (work: () => void) => void;
}

export const leaving = new Signal();

/** How many of the rules' timers are running. */
export let timers = 0;

function later(ms: number, work: () => void): void {
  timers++;
  after(ms, () => {
    timers--;
    work();
  });
}

export const contextOf = (rule: RuleMeta): RuleContext => ({
  report: (fault) => report(rule, fault),
  suspects: (examine, options) => new Suspects(rule, examine, options),
  later,
  onLeaving: (work) => leaving.on(work),
});
