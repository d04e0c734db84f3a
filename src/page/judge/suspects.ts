import type { RuleMeta } from '../../protocol/rules.ts';
import { after } from '../ground/lifetime.ts';
import { now, SafeMap } from '../ground/natives.ts';
import { type Fault, report } from './findings.ts';
import { settlesAt } from './settling.ts';

// Many mistakes are states that a correct page passes through too, and that end with no signal: an own property is
// deleted, a signal is aborted. So a suspect is examined once the page has settled, once more a moment later, and then,
// for as long as it is at fault, again and again.

const TICK_MS = 80;
const REVIEW_MS = 400;
const WAITING_MICROS = 8000;
/** For all rules together. A review that takes longer puts the next one off, so they stay under 1% of the page's time. */
const REVIEW_MICROS = 2500;
const REST_PER_WORK = 150;
const LONG_REVIEW_MICROS = 20_000;
const EXCUSE_EVERY_MICROS = 60_000_000;
const HURRIED_MICROS = 30_000;
const MOST_SUSPECTS = 100_000;

interface Verdict {
  summary: string;
  withdrawals: (() => void)[];
}

const all: Pick<Suspects<unknown>, 'advance' | 'hurry' | 'review' | 'hasVerdicts'>[] = [];
let scheduled = false;
let nextReview = 0;
let nextExcuse = 0;

/** One long review was most likely held up by the machine, and must not leave mended findings standing for a minute. */
function restAfter(work: number): number {
  if (work < LONG_REVIEW_MICROS || now() < nextExcuse) return work * REST_PER_WORK;
  nextExcuse = now() + Math.max(EXCUSE_EVERY_MICROS, work * REST_PER_WORK);
  return LONG_REVIEW_MICROS * REST_PER_WORK;
}

function reviewAll(): void {
  const start = now();
  const due = all.filter(({ hasVerdicts }) => hasVerdicts);
  for (const suspects of due) suspects.review(now() + REVIEW_MICROS / due.length);
  nextReview = now() + Math.max(REVIEW_MS * 1000, restAfter(now() - start));
}

function tick(): void {
  scheduled = false;
  if (now() >= nextReview) reviewAll();
  const deadline = now() + WAITING_MICROS;
  schedule(Math.min(...all.map((suspects) => suspects.advance(deadline))));
}

function schedule(ms: number): void {
  if (scheduled || ms === Infinity) return;
  scheduled = true;
  after(ms, tick);
}

/** Brings the verdicts up to date, and says whether a suspect that is still given time is at fault now. */
export function hurrySuspects(): boolean {
  const deadline = now() + HURRIED_MICROS;
  return all.map((suspects) => suspects.hurry(deadline)).includes(true);
}

const summarize = (faults: Fault[]): string =>
  faults.map(({ tag, message, weak, count, elements }) => [tag, message, weak, count, elements].join()).join();

/** Keys and `examine` must keep no element alive: use ids or weak references. */
export class Suspects<Key> {
  readonly #rule: RuleMeta;
  readonly #examine: (key: Key) => Fault[];
  readonly #lasting: boolean;
  /** Each with the time when it was added, oldest first. */
  readonly #waiting = new SafeMap<Key, number>();
  #atFaultOnce: Key[] = [];
  readonly #judged = new SafeMap<Key, Verdict>();
  #review: Iterator<Key, undefined> | undefined;

  /** `examine` runs in our own task. `lasting` suspects stay under review even while they are blameless. */
  constructor(rule: RuleMeta, examine: (key: Key) => Fault[], { lasting = false } = {}) {
    this.#rule = rule;
    this.#examine = examine;
    this.#lasting = lasting;
    all.push(this);
  }

  /** Cheap, and safe inside the page's calls. */
  add(key: Key): void {
    const waiting = this.#waiting;
    if (waiting.has(key) || this.#judged.has(key) || waiting.size + this.#judged.size >= MOST_SUSPECTS) return;
    waiting.set(key, now());
    schedule(TICK_MS);
  }

  /** Does the work that is due, and says in how many milliseconds there may be more. */
  advance(deadline: number): number {
    while (this.#atFaultOnce.length) {
      if (now() > deadline) return 0;
      this.#judge(this.#atFaultOnce.pop()!);
    }
    if (!this.#waiting.size) return this.#judged.size ? REVIEW_MS : Infinity;
    for (const [key, since] of this.#waiting) {
      const time = now();
      const wait = (settlesAt(since) - time) / 1000 - TICK_MS;
      // The moment can still move, as the page loads, so it is asked again now and then.
      if (wait > 0) return this.#atFaultOnce.length ? TICK_MS : Math.min(Math.ceil(wait), REVIEW_MS);
      if (time > deadline) return 0;
      this.#waiting.delete(key);
      if (this.#lasting || this.#faultsOf(key).length) this.#atFaultOnce.push(key);
    }
    if (this.#atFaultOnce.length) return TICK_MS;
    return this.#judged.size ? REVIEW_MS : Infinity;
  }

  get hasVerdicts(): boolean {
    return this.#judged.size > 0;
  }

  /** Examines again some of those that have been judged, going on from where it last stopped. */
  review(deadline: number): void {
    this.#review ??= this.#judged.keys();
    do {
      const { done, value } = this.#review.next();
      if (done) return void (this.#review = undefined);
      this.#judge(value);
    } while (now() < deadline);
  }

  hurry(deadline: number): boolean {
    for (const key of this.#judged.keys()) if (now() < deadline) this.#judge(key);
    for (const key of [...this.#atFaultOnce, ...this.#waiting.keys()]) {
      if (now() > deadline || this.#faultsOf(key).length) return true;
    }
    return false;
  }

  #faultsOf(key: Key): Fault[] {
    try {
      return this.#examine(key);
    } catch {
      // A proxy that refuses to be looked at is no evidence.
      return [];
    }
  }

  #judge(key: Key): void {
    const faults = this.#faultsOf(key);
    const summary = summarize(faults);
    const before = this.#judged.get(key);
    if (summary === before?.summary) return;
    const withdrawals = faults.map((fault) => report(this.#rule, fault));
    before?.withdrawals.forEach((withdraw) => withdraw());
    if (faults.length || this.#lasting) this.#judged.set(key, { summary, withdrawals });
    else this.#judged.delete(key);
  }
}
