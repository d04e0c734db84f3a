import type { Relay } from '../../src/driver/relay.ts';
import { until } from '../../src/driver/until.ts';
import { Session } from '../../src/model/session.ts';
import type { AgentSettings } from '../../src/protocol/settings.ts';
import type { TabDriver } from './driver.ts';
import { Panel, savePng } from './panel.ts';
import { Recorder } from './recorder.ts';
import { View } from './view.ts';

export interface RecordOptions {
  settings?: Partial<AgentSettings>;
  /** Runs before `session.start()`: subscribe stores here. */
  setUp?(session: Session): void;
}

/** A browser tab. Navigations resolve after the load event. */
export class Tab extends View {
  /** `driver.raw` is the `ChromiumTab` (with CDP on `.target`) or the `FirefoxTab` (with `.privileged`). */
  readonly driver: TabDriver;
  readonly #relay: () => Promise<Relay>;
  readonly #cleanUps: (() => unknown)[] = [];

  constructor(driver: TabDriver, relay: () => Promise<Relay>) {
    super(driver);
    this.driver = driver;
    this.#relay = relay;
    this.#cleanUps.push(() => driver.raw.close());
  }

  /** With `{ wait: false }` it resolves as soon as the new document exists. */
  async goto(url: string, { wait = true } = {}): Promise<void> {
    await this.driver.raw.navigate(url);
    if (wait) await this.#loaded();
  }

  async reload(): Promise<void> {
    await this.driver.reload();
    await this.#loaded();
  }

  /** The back/forward cache is on. */
  async back(): Promise<void> {
    await this.driver.traverse(-1);
    await this.#loaded();
  }

  async forward(): Promise<void> {
    await this.driver.traverse(1);
    await this.#loaded();
  }

  activate(): Promise<void> {
    return this.driver.raw.activate();
  }

  /** Waits for a frame, of any origin, whose URL contains the text. Ask again after it navigates. */
  async frame(urlPart: string): Promise<View> {
    return new View(await until(`a frame at ${urlPart}`, () => this.driver.frame(urlPart)));
  }

  /** A PNG of the viewport, also written to `path` if given. */
  async screenshot(path?: string): Promise<Buffer> {
    return savePng(await this.driver.screenshot(), path);
  }

  collectGarbage(): Promise<void> {
    return this.driver.collectGarbage();
  }

  /** Opens the real DevTools on the extension's panel. This takes seconds: prefer `record` where no UI is tested. */
  async openPanel(): Promise<Panel> {
    await this.activate();
    const panel = new Panel(await this.driver.panel());
    this.#cleanUps.push(() => panel.close());
    await panel.waitFor(
      () => location.pathname.includes('panel') && !!document.querySelector('[role=tablist]') && innerWidth > 0,
    );
    return panel;
  }

  /**
   * Activates the tab and connects a real `Session` to it, with no DevTools. Call it before `goto` to record from
   * load, or after to attach late.
   */
  async record({ settings, setUp }: RecordOptions = {}): Promise<Recorder> {
    const relay = await this.#relay();
    const session = new Session(await relay.portsTo(this.driver.raw), settings);
    const recorder = new Recorder(session);
    this.#cleanUps.push(() => session.stop());
    setUp?.(session);
    session.start();
    await until('the session to connect', () => session.state !== 'connecting', 20_000);
    return recorder;
  }

  /** Also ends its sessions and closes its DevTools. */
  async close(): Promise<void> {
    while (this.#cleanUps.length > 0) await this.#cleanUps.pop()!();
  }

  async #loaded(): Promise<void> {
    await until('the page to load', () => this.evaluate('document.readyState === "complete"'));
  }
}
