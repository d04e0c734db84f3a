import browser from 'webextension-polyfill';
import type { FetchMessage, PageFetch } from '../../protocol/page-fetch.ts';

/** The one part of reading sources that needs the extension. */
export const pageFetch: PageFetch = ({ frameId }, request) => {
  const message: FetchMessage = {
    type: 'fetch-piece',
    tabId: browser.devtools.inspectedWindow.tabId,
    frameId,
    request,
  };
  return browser.runtime.sendMessage(message);
};
