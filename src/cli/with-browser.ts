import { join } from 'node:path';
import type { Browser, BrowserName, BrowserTab } from '../driver/browser.ts';
import { Chromium } from '../driver/chromium.ts';
import { Firefox } from '../driver/firefox.ts';
import { ensureBrowser } from '../driver/install.ts';
import { openExtensionPage } from '../driver/relay.ts';
import { ROOT } from '../driver/paths.ts';
import { type ServedPage, servePage } from './serve-page.ts';
import type { PageTarget } from './target.ts';

export interface Stage {
  browser: Browser;
  /** Still blank. */
  tab: BrowserTab;
  page: ServedPage;
  extensionPage: BrowserTab;
}

/** Serves the page and starts a browser with the extension, for as long as `use` runs. */
export async function withBrowser<Result>(
  { name, headless, target }: { name: BrowserName; headless: boolean; target: PageTarget },
  use: (stage: Stage) => Promise<Result>,
): Promise<Result> {
  const options = { executable: await ensureBrowser(name), headless };
  const page = await servePage(target);
  const browser: Browser = name === 'chrome' ? new Chromium(options) : new Firefox(options);
  try {
    const tab = await browser.firstTab();
    const root = await browser.installExtension(join(ROOT, 'dist', name));
    return await use({ browser, tab, page, extensionPage: await openExtensionPage(browser, root) });
  } finally {
    page.close();
    await browser.close();
  }
}
