// Playwright's global set-up: the workers would otherwise each start an installation, or a browser that cannot start.
import { BROWSER_NAMES } from '../src/driver/browser.ts';
import { findBrowsers, variableFor } from '../src/driver/find.ts';
import { ensureBrowser } from '../src/driver/install.ts';
import { ensureWebKit } from './ensure-webkit.ts';
import { startBrowser } from '../src/driver/start.ts';

export default async function ensureBrowsers(): Promise<void> {
  ensureWebKit();
  for (const name of BROWSER_NAMES) {
    await ensureBrowser(name);
    // Debian has Firefox under two names, and the sandbox that fails on some machines is Chromium's.
    if (name !== 'chrome' || findBrowsers(name).length < 2) continue;
    const { executable, browser } = await startBrowser(name, { headless: true, onSkipped: console.error });
    await browser.close();
    process.env[variableFor(name)] = executable;
  }
}
