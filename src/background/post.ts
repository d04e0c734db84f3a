import type browser from 'webextension-polyfill';

/** Posts unless the port has just closed, which its `onDisconnect` is about to say. */
export function post(port: browser.Runtime.Port | undefined, message: object): void {
  try {
    port?.postMessage(message);
  } catch {
    // Both ends send again what matters.
  }
}
