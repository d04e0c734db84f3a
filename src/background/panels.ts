import browser from 'webextension-polyfill';
import { arm } from './arming.ts';
import { tellFrames } from './frame-ports.ts';
import type { InspectedTab } from './inspected-tab.ts';

// An agent serves one panel. Of several on one tab, one has it and the others wait for it to close.

const active = new Map<number, InspectedTab>();
/** The one that was displaced last is the last. */
const waiting = new Set<InspectedTab>();

export const inspectedTab = (tabId: number): InspectedTab | undefined => active.get(tabId);
export const rearm = (): Promise<void> => arm(() => [...active.values()]);

const onFocusChanged = (): void => void rearm();

function onTabUpdated(tabId: number, { status }: browser.Tabs.OnUpdatedChangeInfoType): void {
  // Covers what was not armed: a page back from the cache, another site, a page closed to extensions.
  if (status === 'complete') void active.get(tabId)?.attach();
}

function onAccessGranted(): void {
  for (const panel of active.values()) void panel.attach();
}

/** Listening would wake the background for every tab, so it does so only while a panel is open. */
function followTabs(): void {
  const change = active.size ? 'addListener' : 'removeListener';
  if (browser.tabs.onUpdated.hasListener(onTabUpdated) === active.size > 0) return;
  browser.tabs.onUpdated[change](onTabUpdated);
  browser.tabs.onActivated[change](onFocusChanged);
  browser.windows.onFocusChanged[change](onFocusChanged);
  browser.permissions.onAdded[change](onAccessGranted);
}

export function enqueue(panel: InspectedTab): void {
  waiting.add(panel);
}

export function activate(panel: InspectedTab): void {
  const before = active.get(panel.tabId);
  if (before === panel) return;
  if (before) enqueue(before);
  before?.tell({ type: 'displaced' });
  if (waiting.delete(panel)) panel.tell({ type: 'reinstated' });
  active.set(panel.tabId, panel);
  followTabs();
  tellFrames(panel.tabId, { type: 'greet' });
}

/** Gives a tab that no panel has to one that waits for it. */
export function activateNext(tabId: number): void {
  const next = [...waiting].findLast((panel) => panel.tabId === tabId);
  if (next && !active.has(tabId)) activate(next);
}

export function remove(panel: InspectedTab): void {
  const { tabId } = panel;
  waiting.delete(panel);
  if (active.get(tabId) !== panel) return;
  active.delete(tabId);
  activateNext(tabId);
  if (active.has(tabId)) return;
  followTabs();
  tellFrames(tabId, { type: 'close' });
  void rearm();
}
