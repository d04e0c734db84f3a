import type { PanelMessage, PanelPort, PanelRequest } from '../protocol/ports.ts';

/** Both browsers stop a background script, and close its ports, after about 30 idle seconds. */
const HEARTBEAT_MS = 20_000;
const RECONNECT_MS = 100;

export interface ConnectionListener {
  opened(): void;
  message(message: PanelMessage): void;
  /** The extension was updated, disabled or removed: no port will open again. */
  invalidated(): void;
}

/** A port to the background that stays open, and opens again when the background restarts. */
export class Connection {
  readonly #openPort: () => PanelPort;
  readonly #listener: ConnectionListener;
  readonly #heartbeat = setInterval(() => this.send({ type: 'heartbeat' }), HEARTBEAT_MS);
  #retry: ReturnType<typeof setTimeout> | undefined;
  #port: PanelPort | null = null;

  constructor(openPort: () => PanelPort, listener: ConnectionListener) {
    this.#openPort = openPort;
    this.#listener = listener;
  }

  open(): void {
    try {
      this.#port = this.#openPort();
    } catch {
      this.close();
      return this.#listener.invalidated();
    }
    const port = this.#port;
    port.onMessage.addListener((message) => this.#listener.message(message));
    port.onDisconnect.addListener(() => this.#lost(port));
    this.#listener.opened();
  }

  /** What is sent while the port is down is lost: the session repeats what matters once it has reopened. */
  send(request: PanelRequest): void {
    const port = this.#port;
    try {
      port?.postMessage(request);
    } catch {
      this.#lost(port);
    }
  }

  close(): void {
    clearInterval(this.#heartbeat);
    clearTimeout(this.#retry);
    const port = this.#port;
    this.#port = null;
    port?.disconnect();
  }

  #lost(port: PanelPort | null): void {
    if (port !== this.#port) return;
    this.#port = null;
    this.#retry = setTimeout(() => this.open(), RECONNECT_MS);
  }
}
