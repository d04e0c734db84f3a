import type { BrowserTab } from '../driver/browser.ts';
import { BrowserGone, inTime } from '../driver/until.ts';
import type { ServedPage } from './serve-page.ts';

export async function navigate(tab: BrowserTab, page: ServedPage): Promise<void> {
  const name = page.nameOf(page.url);
  const navigation = tab.navigate(page.url).catch((cause: Error) => {
    throw new Error(`Cannot load ${name}: ${cause.message}`, { cause });
  });
  await inTime(navigation, `${name} did not answer`);
}

/** Runs in the page. */
function whatIsShown(): { uri: string; status: number } {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return { uri: document.documentURI, status: navigation?.responseStatus ?? 0 };
}

/** Rejects if the page does not respond, or is an error page. A server's may lead on to the real one while it loads. */
export async function assertShown(tab: BrowserTab, page: ServedPage, { loaded }: { loaded: boolean }): Promise<void> {
  const name = page.nameOf(page.url);
  const evaluation = tab.evaluate(whatIsShown).catch((error: unknown) => {
    if (error instanceof BrowserGone) throw error;
    // The page is navigating.
    return { uri: '', status: 0 };
  });
  const { uri, status } = await inTime(evaluation, `${name} did not respond`);
  if (/^(chrome-error:|about:\w+error)/.test(uri)) throw new Error(`${name} led to a page that cannot be loaded.`);
  if (loaded && status >= 400) throw new Error(`Cannot load ${page.nameOf(uri)}: HTTP status ${status}.`);
}
