import type browser from 'webextension-polyfill';
import type { BridgeCommand } from '../protocol/ports.ts';
import { post } from './post.ts';

type Port = browser.Runtime.Port;

/** By tab, then by frame: the port of the document that connected last. */
const ports = new Map<number, Map<number, Port>>();

export const framePort = (tabId: number, frameId: number): Port | undefined => ports.get(tabId)?.get(frameId);

export function addFramePort(tabId: number, frameId: number, port: Port): void {
  ports.set(tabId, (ports.get(tabId) ?? new Map<number, Port>()).set(frameId, port));
}

export function removeFramePort(tabId: number, frameId: number): void {
  ports.get(tabId)?.delete(frameId);
  if (!ports.get(tabId)?.size) ports.delete(tabId);
}

export function tellFrames(tabId: number, command: BridgeCommand): void {
  for (const port of ports.get(tabId)?.values() ?? []) post(port, command);
}
