import type { Browser, BrowserName, BrowserTab, LaunchOptions } from './browser.ts';
import { Chromium } from './chromium.ts';
import { findBrowsers } from './find.ts';
import { Firefox } from './firefox.ts';
import { ensureBrowser } from './install.ts';
import { BrowserGone, inTime } from './until.ts';

const START_MS = 60_000;

export interface StartOptions extends Omit<LaunchOptions, 'executable'> {
  onAttempt?: (executable: string) => void;
  /** Is told why a browser did not start, before the next is tried. */
  onSkipped?: (reason: string) => void;
}

export interface Started {
  executable: string;
  browser: Browser;
  tab: BrowserTab;
}

async function attempt(name: BrowserName, options: LaunchOptions): Promise<Started> {
  const browser: Browser = name === 'chrome' ? new Chromium(options) : new Firefox(options);
  try {
    const tab = await inTime(browser.firstTab(), 'The browser did not answer', START_MS);
    return { executable: options.executable, browser, tab };
  } catch (error) {
    await browser.close();
    throw error;
  }
}

/** Starts the first of the machine's browsers that does start. */
export async function startBrowser(
  name: BrowserName,
  { onAttempt, onSkipped, ...options }: StartOptions,
): Promise<Started> {
  const found = findBrowsers(name);
  const candidates = found.length > 0 ? found : [await ensureBrowser(name)];
  let sandboxFailed = false;
  for (let next = 0; ;) {
    const executable = candidates[next++]!;
    onAttempt?.(executable);
    try {
      return await attempt(name, { ...options, executable });
    } catch (cause) {
      const reason = `${executable} did not start. ${(cause as Error).message}`;
      sandboxFailed ||= name === 'chrome' && cause instanceof BrowserGone && /sandbox|namespace/i.test(cause.message);
      const hint = sandboxFailed ? ' For pages that you trust, --no-sandbox starts it without one.' : '';
      if (next === candidates.length) throw new Error(reason + hint, { cause });
      onSkipped?.(reason);
    }
  }
}
