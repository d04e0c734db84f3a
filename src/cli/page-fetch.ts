import type { FetchMessage, PageFetch } from '../protocol/page-fetch.ts';
import type { Stage } from './stage.ts';

/** Reads files as the panel does. The stage's tab must be the active one, as it is while it is recorded. */
export const fetchThroughExtension =
  ({ extensionPage }: Pick<Stage, 'extensionPage'>): PageFetch =>
  ({ frameId }, request) =>
    extensionPage.evaluate(
      async (message: Omit<FetchMessage, 'tabId'>) => {
        const [active] = await chrome.tabs.query({ active: true, currentWindow: true });
        return chrome.runtime.sendMessage<FetchMessage, unknown>({ ...message, tabId: active!.id! });
      },
      { type: 'fetch-piece', frameId, request },
    );
