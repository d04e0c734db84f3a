import browser from 'webextension-polyfill';
import type { PanelMessage } from '../protocol/ports.ts';
import { type ArmedTab, sitePattern } from './arming.ts';
import { attachTab } from './inject.ts';

const MOST_SITES = 200;

/** Posts unless the port has just closed, which its `onDisconnect` is about to say. */
export function post(port: browser.Runtime.Port | undefined, message: object): void {
  try {
    port?.postMessage(message);
  } catch {
    // Both ends send again what matters.
  }
}

/** A tab with a panel. */
export class InspectedTab implements ArmedTab {
  readonly tabId: number;
  readonly port: browser.Runtime.Port;
  readonly sites = new Set<string>();
  stacks = false;
  #attaching: Promise<void> | undefined;
  #attachAgain = false;

  constructor(tabId: number, port: browser.Runtime.Port) {
    this.tabId = tabId;
    this.port = port;
  }

  tell(message: PanelMessage): void {
    post(this.port, message);
  }

  /** Says whether the site is new. */
  noteSite(url: string | undefined): boolean {
    const pattern = url && sitePattern(url);
    if (!pattern || this.sites.has(pattern)) return false;
    if (this.sites.size >= MOST_SITES) this.sites.delete(this.sites.values().next().value!);
    this.sites.add(pattern);
    return true;
  }

  /** One at a time: a second agent offered at the hook's door would be taken for the page's. */
  attach(): void {
    this.#attachAgain = !!this.#attaching;
    this.#attaching ??= this.#attachOnce().finally(() => {
      this.#attaching = undefined;
      if (this.#attachAgain) this.attach();
    });
  }

  async #attachOnce(): Promise<void> {
    let error: string | null = null;
    const available = await attachTab(this.tabId).catch((cause: Error) => void (error = cause.message));
    const tab = await browser.tabs.get(this.tabId).catch(() => undefined);
    // A navigation has overtaken this attempt, and the next one will tell.
    if (this.#attachAgain && available !== true) return;
    this.tell({ type: 'attached', url: tab?.url ?? '', error });
    if (available === false) this.tell({ type: 'unavailable' });
  }
}
