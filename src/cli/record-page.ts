import { setTimeout as sleep } from 'node:timers/promises';
import { groupFindings } from '../model/findings.ts';
import { formatCount } from '../model/format-count.ts';
import { Recording } from '../model/recording/recording.ts';
import { Session } from '../model/session.ts';
import { SETTLE_LIMIT_MS, SETTLE_QUIET_MS } from '../protocol/rules.ts';
import type { BrowserName } from '../driver/browser.ts';
import { Relay } from '../driver/relay.ts';
import { BrowserGone, until } from '../driver/until.ts';
import { httpFailures, inTime, navigate } from './load-page.ts';
import type { PageTarget } from './target.ts';
import { warn } from './terminal.ts';
import { type Stage, withBrowser } from './with-browser.ts';

const TICK_MS = 100;
/** Quiet is counted in ticks that the page answers, so that a long task is not taken for it. */
const QUIET_TICKS = (SETTLE_QUIET_MS + 500) / TICK_MS;
const DRAIN_TICKS = 3;
/** A name that is still undefined gets this long, since a timer may yet define it. */
const LATE_DEFINITION_MS = SETTLE_LIMIT_MS + 1000;
const MOST_AFTER_LOAD_MS = 10_000;

export interface RecordedPage {
  recording: Recording;
  nameOf: (url: string) => string;
}

class PageLoad {
  readonly recording = new Recording();
  readonly #stage: Stage;
  readonly #session: Session;
  readonly #name: string;
  #quietTicks = 0;

  constructor(stage: Stage, session: Session) {
    this.#stage = stage;
    this.#session = session;
    this.#name = stage.page.nameOf(stage.page.url);
    this.recording.follow(session);
    session.batchReceived.on(({ batch: { events, patches, definitions } }) => {
      if (events.length + patches.length + definitions.length > 0) this.#quietTicks = 0;
    });
  }

  async run(waitMs: number | undefined): Promise<void> {
    const hasFetched = await this.#stage.tab.unattended?.();
    this.#session.start();
    await until('the extension to start', () => this.#session.state !== 'connecting');
    await navigate(this.#stage);
    await inTime(
      this.#tickUntil(() => this.#hasLoaded),
      `${this.#name} did not finish loading`,
    );
    await this.#reportFailures({ scripts: false });
    const loadedAt = Date.now();
    this.#quietTicks = 0;
    await this.#tickUntil(() => {
      const sinceLoad = Date.now() - loadedAt;
      if (waitMs !== undefined) return sinceLoad >= waitMs;
      if (hasFetched?.() || !this.#hasLoaded) this.#quietTicks = 0;
      if (this.#quietTicks < QUIET_TICKS) return sinceLoad >= MOST_AFTER_LOAD_MS;
      return sinceLoad >= LATE_DEFINITION_MS || !this.#awaitsDefinition;
    });
    await this.#drain();
    await this.#reportFailures({ scripts: true });
  }

  get #hasLoaded(): boolean {
    const { open, url, status } = this.recording.top ?? {};
    return Boolean(open && url !== 'about:blank' && status?.load && status.treeComplete);
  }

  get #awaitsDefinition(): boolean {
    return groupFindings(this.recording).some(({ rule }) => rule === 'never-defined');
  }

  /** Takes the events that frames still hold. */
  async #drain(): Promise<void> {
    this.#session.configure({ recording: false });
    let quietTicks = 0;
    const unsubscribe = this.#session.batchReceived.on(({ batch }) => {
      if (batch.events.length > 0) quietTicks = 0;
    });
    const drained = this.#tickUntil(() => ++quietTicks > DRAIN_TICKS);
    await inTime(drained, `${this.#name} did not hand over its events`).finally(unsubscribe);
  }

  async #tickUntil(isDone: () => boolean): Promise<void> {
    while (!isDone()) {
      await sleep(TICK_MS);
      const shown = await inTime(this.#shownProtocol(), `${this.#name} did not respond`);
      if (shown === 'chrome-error:') throw new Error(`${this.#name} led to a page that cannot be loaded.`);
      this.#quietTicks++;
    }
  }

  #shownProtocol(): Promise<string | undefined> {
    return this.#stage.tab.evaluate<string>('location.protocol').catch((error: unknown) => {
      if (error instanceof BrowserGone) throw error;
      // The page is navigating.
      return undefined;
    });
  }

  async #reportFailures({ scripts }: { scripts: boolean }): Promise<void> {
    const { tab, page } = this.#stage;
    const failures = await inTime(
      tab.evaluate(httpFailures).catch(() => []),
      `${this.#name} did not respond`,
    );
    for (const { url, status, isPage } of failures) {
      if (isPage) throw new Error(`Cannot load ${page.nameOf(url)}: HTTP status ${status}.`);
      if (scripts) warn(`The script ${page.nameOf(url)} did not load: HTTP status ${status}.`);
    }
  }
}

/** Records a page load, headless. Without `waitMs` it ends once the page has gone quiet. */
export function recordPage(target: PageTarget, waitMs?: number, name: BrowserName = 'chrome'): Promise<RecordedPage> {
  return withBrowser({ name, headless: true, target }, async (stage) => {
    const relay = await Relay.open(stage.extensionPage);
    const session = new Session(await relay.portsTo(stage.tab));
    const load = new PageLoad(stage, session);
    await load.run(waitMs).finally(() => session.stop());
    const { recording } = load;
    if (recording.top?.level !== 'from-load') warn('The recording began after the page had started to load.');
    if (recording.dropped > 0) warn(`${formatCount(recording.dropped, 'event')} did not fit into the recording.`);
    return { recording, nameOf: stage.page.nameOf };
  });
}
