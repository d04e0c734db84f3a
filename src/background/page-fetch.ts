import browser from 'webextension-polyfill';
import { type FetchMessage, fetchPiece } from '../protocol/page-fetch.ts';

/** In the isolated world, a request has the page's origin and limits, and the page's scripts cannot have patched `fetch`. */
async function fetchInFrame({ tabId, frameId, request }: FetchMessage): Promise<unknown> {
  const target = { tabId, frameIds: [frameId] };
  const injection = { target, func: fetchPiece, args: [request], injectImmediately: true };
  const [frame] = await browser.scripting.executeScript(injection).catch(() => []);
  return frame?.result ?? { error: 'the page is gone' };
}

export function startPageFetch(): void {
  browser.runtime.onMessage.addListener((message: unknown, sender: browser.Runtime.MessageSender) => {
    const isOurs = sender.url?.startsWith(browser.runtime.getURL(''));
    const isFetch = (message as Partial<FetchMessage> | null)?.type === 'fetch-piece';
    return isOurs && isFetch ? fetchInFrame(message as FetchMessage) : undefined;
  });
}
