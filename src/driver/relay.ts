import { PANEL_PORT, type PanelMessage, type PanelPort, type PanelRequest } from '../protocol/ports.ts';
import type { Browser, BrowserTab } from './browser.ts';
import { until } from './until.ts';

/** Null says that the port closed. */
type Arrival = [port: number, message: PanelMessage | null];
/** A string opens a port of that name, and null closes it. */
type Departure = [port: number, request: PanelRequest | string | null];

declare const relay: { send(departures: Departure[]): void; receive(): Promise<string> };

/** Runs in the extension's page. */
function installRelay(): void {
  const ports = new Map<number, chrome.runtime.Port>();
  const arrivals: Arrival[] = [];
  let wake = (): void => {};
  const arrive = (arrival: Arrival): void => {
    arrivals.push(arrival);
    wake();
  };
  const open = (id: number, name: string): void => {
    const port = chrome.runtime.connect({ name });
    ports.set(id, port);
    port.onMessage.addListener((message: PanelMessage) => arrive([id, message]));
    port.onDisconnect.addListener(() => {
      // oxlint-disable-next-line typescript/no-meaningless-void-operator -- Reading the error marks it as handled.
      void chrome.runtime.lastError;
      ports.delete(id);
      arrive([id, null]);
    });
  };
  const created: typeof relay = {
    send(departures) {
      for (const [id, request] of departures) {
        if (typeof request === 'string') open(id, request);
        else if (request) ports.get(id)?.postMessage(request);
        else ports.get(id)?.disconnect();
      }
    },
    async receive() {
      if (arrivals.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      return JSON.stringify(arrivals.splice(0));
    },
  };
  Object.assign(globalThis, { relay: created });
}

/** An empty page of the extension, in a background tab: a place to call extension APIs from. */
export async function openExtensionPage<Tab extends BrowserTab>(browser: Browser<Tab>, root: string): Promise<Tab> {
  const page = await browser.openTab({ background: true });
  await page.navigate(`${root}relay.html`);
  await until('the extension page', () => page.evaluate(() => document.readyState === 'complete' && chrome.runtime.id));
  return page;
}

/** Gives Node the ports that a panel would open, through a page of the extension. */
export class Relay {
  readonly page: BrowserTab;
  readonly #listeners = new Map<number, { message?(message: PanelMessage): void; disconnect?(): void }>();
  readonly #departures: Departure[] = [];
  #sent = Promise.resolve();
  #lastPort = 0;
  #broken = false;

  static async open(page: BrowserTab): Promise<Relay> {
    await page.evaluate(installRelay);
    return new Relay(page);
  }

  private constructor(page: BrowserTab) {
    this.page = page;
    void this.#listen();
  }

  /** Activates the tab, and resolves to what a `Session` on it needs. */
  async portsTo(tab: BrowserTab): Promise<() => PanelPort> {
    await tab.activate();
    const tabId = await this.page.evaluate(async () => {
      const [active] = await chrome.tabs.query({ active: true, currentWindow: true });
      return active!.id!;
    });
    return () => this.#openPort(PANEL_PORT + tabId);
  }

  #openPort(name: string): PanelPort {
    if (this.#broken) throw new Error('The extension page is gone.');
    const id = ++this.#lastPort;
    const listeners = this.#listeners.set(id, {}).get(id)!;
    this.#send([id, name]);
    return {
      postMessage: (request) => this.#send([id, request]),
      onMessage: { addListener: (listener) => void (listeners.message = listener) },
      onDisconnect: { addListener: (listener) => void (listeners.disconnect = listener) },
      disconnect: () => {
        this.#listeners.delete(id);
        this.#send([id, null]);
      },
    };
  }

  #send(departure: Departure): void {
    if (this.#departures.push(departure) > 1) return;
    this.#sent = this.#sent
      .then(() => this.page.evaluate((departures) => relay.send(departures), this.#departures.splice(0)))
      // Posting fails on a port that has just closed, or a page that is gone. `#listen` reports both.
      .catch(() => {});
  }

  async #listen(): Promise<void> {
    for (;;) {
      const json = await this.page.evaluate(() => relay.receive()).catch(() => null);
      if (json === null) break;
      for (const [id, message] of JSON.parse(json) as Arrival[]) {
        if (message) this.#listeners.get(id)?.message?.(message);
        else this.#closed(id);
      }
    }
    this.#broken = true;
    for (const id of this.#listeners.keys()) this.#closed(id);
  }

  #closed(id: number): void {
    this.#listeners.get(id)?.disconnect?.();
    this.#listeners.delete(id);
  }
}
