import { batch, signal } from '@preact/signals';
import type { PageFetch } from '../../../protocol/page-fetch.ts';
import type { PanelPort, Port } from '../../../protocol/ports.ts';
import { type FromPanel, type PageInfo, PATHS, type ToPanel } from '../../../protocol/remote.ts';
import { socketPorts } from '../../../protocol/socket-port.ts';
import { greetServer, loadManifests, secret, serverState } from './server.ts';

export const pages = signal<PageInfo[]>([]);
/** The page that the panel shows, or waits for. */
export const chosen = signal<PageInfo | undefined>(undefined);

let port: Port<never, FromPanel> | undefined;
/** The frames that the session has been told of. */
const frames = new Set<number>();
const fetches = new Map<number, { frameId: number; resolve: (piece: unknown) => void }>();
let lastCall = 0;

function endFetches(): void {
  for (const { resolve } of fetches.values()) resolve({ error: 'the page is gone' });
  fetches.clear();
}

function receive(message: ToPanel, handOn: (message: ToPanel) => void): void {
  if (message.type === 'pages') {
    if (message.chosen !== chosen.value?.id) {
      for (const frameId of frames) receive({ type: 'frame-closed', frameId }, handOn);
      endFetches();
    }
    return batch(() => {
      pages.value = message.pages;
      chosen.value = [...message.pages, chosen.value].find((page) => page?.id === message.chosen);
    });
  }
  if (message.type === 'frame-closed') frames.delete(message.frameId);
  if (message.type !== 'frame') return handOn(message);
  const { frameId, message: said } = message;
  frames.add(frameId);
  if (said.type !== 'fetched') return handOn(message);
  if (fetches.get(said.call)?.frameId !== frameId) return;
  fetches.get(said.call)!.resolve(said.piece);
  fetches.delete(said.call);
}

const address = (): URL => new URL(`${PATHS.panelSocket}?secret=${encodeURIComponent(secret)}`, location.href);

const openSocket = socketPorts<ToPanel, FromPanel>(address, {
  opened() {
    serverState.value = 'up';
    void loadManifests();
  },
  message: (message, handOn) => receive(message, handOn as (message: ToPanel) => void),
  lost() {
    endFetches();
    pages.value = [];
    void greetServer();
  },
});

export function openPort(): PanelPort {
  port = openSocket();
  if (chosen.value) port.postMessage({ type: 'choose', page: chosen.value.id });
  return port;
}

export const choosePage = (page: string): void => port?.postMessage({ type: 'choose', page });

export const pageFetch: PageFetch = ({ frameId }, request) =>
  new Promise((resolve) => {
    fetches.set(++lastCall, { frameId, resolve });
    port?.postMessage({ type: 'frame', frameId, command: { type: 'fetch', call: lastCall, request } });
  });
