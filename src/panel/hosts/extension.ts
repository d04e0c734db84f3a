import browser from 'webextension-polyfill';
import type { FetchMessage } from '../../protocol/page-fetch.ts';
import { PANEL_PORT, type PanelPort } from '../../protocol/ports.ts';
import type { BrowserTools, Host } from '../host.ts';

const { tabId } = browser.devtools.inspectedWindow;
const isFirefox = location.protocol === 'moz-extension:';

/** The panel's own context need not be private where its tab is. Firefox gives a panel no `tabs`. */
async function inspectsPrivateWindow(): Promise<boolean> {
  if (browser.extension.inIncognitoContext) return true;
  try {
    return (await browser.tabs.get(tabId)).incognito;
  } catch {
    return false;
  }
}

/** Holds until the window is known not to be private. */
let isPrivate = true;

const storage: Host['storage'] = {
  async read() {
    isPrivate = await inspectsPrivateWindow();
    return browser.storage.local.get(null);
  },
  // DevTools closes without warning, so no write may wait here for another. The browser keeps their order.
  async write(key, value) {
    if (isPrivate)
      throw new Error('Nothing is saved from a private window: changed settings hold until DevTools closes.');
    try {
      await browser.storage.local.set({ [key]: value });
    } catch (cause) {
      const reason = (cause as Error).message;
      throw new Error(`A setting holds only until DevTools closes, as it could not be saved: ${reason}`, { cause });
    }
  },
};

const openSource: BrowserTools['openSource'] = ({ url, line, column }, otherwise) => {
  // DevTools counts from 0, and passes the callback a status that the typings leave out.
  chrome.devtools.panels.openResource(
    url,
    Math.max(line - 1, 0),
    Math.max(column - 1, 0),
    (status?: { isError?: boolean }) => status?.isError && otherwise(),
  );
};

const devtools: BrowserTools = {
  browser: isFirefox ? 'firefox' : 'chrome',
  // The promise form resolves differently in the two browsers.
  evaluate: (code, frameURL) =>
    new Promise((resolve, reject) => {
      chrome.devtools.inspectedWindow.eval(code, frameURL ? { frameURL } : {}, (result, failure) => {
        if (!failure || failure.code === 'E_NOTFOUND') resolve(result);
        else reject(new Error(`DevTools could not do this: ${failure.value ?? failure.details?.[0] ?? failure.code}`));
      });
    }),
  onSelectionChanged: (listener) => chrome.devtools.panels.elements.onSelectionChanged.addListener(listener),
  openSource: 'openResource' in chrome.devtools.panels ? openSource : undefined,
};

export const extensionHost: Host = {
  openPort: () => browser.runtime.connect({ name: PANEL_PORT + tabId }) as PanelPort,
  pageFetch: ({ frameId }, request) =>
    browser.runtime.sendMessage({ type: 'fetch-piece', tabId, frameId, request } satisfies FetchMessage),
  storage,
  followTheme(listener) {
    const apply = (name: string): void => listener(name === 'dark');
    apply(browser.devtools.panels.themeName);
    if (isFirefox) browser.devtools.panels.onThemeChanged.addListener(apply);
    else chrome.devtools.panels.setThemeChangeHandler(apply);
  },
  whyLate:
    'This tab was open before the extension was installed or had access to the site. A reload adds callback timings, constructors, upgrades and where each element was defined.',
  devtools,
};
