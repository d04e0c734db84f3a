import browser from 'webextension-polyfill';
import {
  type BridgeCommand,
  type BridgeMessage,
  FRAME_PORT,
  PANEL_PORT,
  type PanelRequest,
} from '../protocol/ports.ts';
import { arm } from './arming.ts';
import { InspectedTab, post } from './inspected-tab.ts';

// The background keeps only what its open ports tell it. When the browser stops it, both ends connect again.

type Port = browser.Runtime.Port;

/** After a restart, how long panels and frames get to come back before one is told that the other is gone. */
const GRACE_MS = 4000;

const panels = new Map<number, InspectedTab>();
const frames = new Map<number, Map<number, Port>>();
const graceOver = new Promise((resolve) => setTimeout(resolve, GRACE_MS));

export const inspectedTab = (tabId: number): InspectedTab | undefined => panels.get(tabId);

const rearm = (): Promise<void> => arm(() => [...panels.values()]);
const onFocusChanged = (): void => void rearm();

function onTabUpdated(tabId: number, { status }: browser.Tabs.OnUpdatedChangeInfoType): void {
  // Covers what was not armed: a page back from the cache, another site, a page closed to extensions.
  if (status === 'complete') panels.get(tabId)?.attach();
}

/** Listening would wake the background for every tab, so it does so only while a panel is open. */
function followTabs(): void {
  const change = panels.size ? 'addListener' : 'removeListener';
  if (browser.tabs.onUpdated.hasListener(onTabUpdated) === panels.size > 0) return;
  browser.tabs.onUpdated[change](onTabUpdated);
  browser.tabs.onActivated[change](onFocusChanged);
  browser.windows.onFocusChanged[change](onFocusChanged);
}

function tellFrames(tabId: number, command: BridgeCommand): void {
  for (const port of frames.get(tabId)?.values() ?? []) post(port, command);
}

async function obey(panel: InspectedTab, request: PanelRequest): Promise<void> {
  const framePort = (frameId: number): Port | undefined => frames.get(panel.tabId)?.get(frameId);
  if (request.type === 'frame') {
    const { frameId, command } = request;
    if (framePort(frameId)) return post(framePort(frameId), command);
    await graceOver;
    if (!framePort(frameId)) panel.tell({ type: 'frame-closed', frameId });
  } else if (request.type === 'attach') {
    panel.stacks = request.stacks;
    panel.noteSite((await browser.tabs.get(panel.tabId).catch(() => undefined))?.url);
    await rearm();
    panel.attach();
  } else if (request.type === 'reload') {
    await rearm();
    await browser.tabs.reload(panel.tabId);
  }
}

function connectPanel(port: Port, tabId: number): void {
  const panel = new InspectedTab(tabId, port);
  panels.set(tabId, panel);
  followTabs();
  port.onMessage.addListener((request) => void obey(panel, request as PanelRequest));
  port.onDisconnect.addListener(() => {
    if (panels.get(tabId) !== panel) return;
    panels.delete(tabId);
    followTabs();
    tellFrames(tabId, { type: 'close' });
    void rearm();
  });
  tellFrames(tabId, { type: 'greet' });
}

/** The tab and frame come from the browser, so a frame cannot speak for another. */
function connectFrame(port: Port, tabId: number, frameId: number): void {
  const ports = frames.get(tabId) ?? new Map<number, Port>();
  frames.set(tabId, ports.set(frameId, port));
  if (panels.get(tabId)?.noteSite(port.sender?.url)) void rearm();
  port.onMessage.addListener((message) => {
    if (ports.get(frameId) === port)
      panels.get(tabId)?.tell({ type: 'frame', frameId, message: message as BridgeMessage });
  });
  port.onDisconnect.addListener(() => {
    if (ports.get(frameId) !== port) return;
    ports.delete(frameId);
    if (!ports.size) frames.delete(tabId);
    panels.get(tabId)?.tell({ type: 'frame-closed', frameId });
  });
  // With no panel, this tab was armed for the sake of another, or its panel closed while the background was stopped.
  void graceOver.then(() => panels.has(tabId) || post(port, { type: 'close' }));
}

export function startRelay(): void {
  browser.runtime.onConnect.addListener((port) => {
    const { tab, frameId, url } = port.sender ?? {};
    if (port.name === FRAME_PORT && tab?.id !== undefined) connectFrame(port, tab.id, frameId ?? 0);
    else if (port.name.startsWith(PANEL_PORT) && url?.startsWith(browser.runtime.getURL(''))) {
      connectPanel(port, Number(port.name.slice(PANEL_PORT.length)));
    }
  });
  // A panel that closed while the background was stopped has left its scripts registered.
  void graceOver.then(rearm);
}
