import { join } from 'node:path';
import type { Browser, BrowserName, BrowserTab } from '../driver/browser.ts';
import { ROOT } from '../driver/paths.ts';
import { openExtensionPage } from '../driver/relay.ts';
import { startBrowser } from '../driver/start.ts';
import { endProgress, showProgress, warn } from './terminal.ts';

export interface BrowserChoice {
  browser: BrowserName;
  noSandbox: boolean;
}

export interface Stage {
  browser: Browser;
  /** Still blank. */
  tab: BrowserTab;
  extensionPage: BrowserTab;
}

/** Starts a browser with the extension. The caller closes it. */
export async function openStage({ browser: name, noSandbox }: BrowserChoice, headless: boolean): Promise<Stage> {
  const { browser, tab } = await startBrowser(name, {
    headless,
    args: noSandbox && name === 'chrome' ? ['--no-sandbox'] : [],
    onAttempt: (executable) => showProgress(`Starting ${executable}`),
    onSkipped: warn,
  });
  try {
    const root = await browser.installExtension(join(ROOT, 'dist', name));
    return { browser, tab, extensionPage: await openExtensionPage(browser, root) };
  } catch (error) {
    await browser.close();
    throw error;
  } finally {
    endProgress();
  }
}
