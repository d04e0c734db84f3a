import type { Port } from './ports.ts';

// Taken before a page's scripts, which may mock or wrap them.
const { WebSocket } = globalThis;
const { parse, stringify } = JSON;
// oxlint-disable-next-line typescript/unbound-method
const { send, close } = WebSocket.prototype;

const PAUSE_MS = { first: 100, most: 3000 };

export interface SocketEvents<In> {
  opened?(): void;
  /** Sees each message first, and hands on those that are for the port's listener. */
  message(message: In, handOn: (message: never) => void): void;
  lost?(): void;
}

/** Makes WebSockets look like the extension's ports. The news that one is lost comes later the more often they fail. */
export function socketPorts<In, Out>(address: () => URL, events: SocketEvents<In>): () => Port<never, Out> {
  let pause = PAUSE_MS.first;
  return () => {
    const socket = new WebSocket(address().href.replace(/^http/, 'ws'));
    let waiting: string[] | undefined = [];
    let openedAt = Infinity;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let onMessage = (_message: never): void => {};
    let onDisconnect = (): void => {};
    socket.onopen = () => {
      openedAt = performance.now();
      for (const text of waiting!) send.call(socket, text);
      waiting = undefined;
      events.opened?.();
    };
    socket.onmessage = ({ data }: MessageEvent<string>) => events.message(parse(data) as In, onMessage);
    socket.onclose = () => {
      const hasLasted = performance.now() - openedAt > PAUSE_MS.most;
      pause = hasLasted ? PAUSE_MS.first : Math.min(pause * 2, PAUSE_MS.most);
      timer = setTimeout(onDisconnect, pause);
      events.lost?.();
    };
    return {
      postMessage(message) {
        if (socket.readyState === WebSocket.OPEN) send.call(socket, stringify(message));
        else if (socket.readyState === WebSocket.CONNECTING) waiting!.push(stringify(message));
      },
      onMessage: { addListener: (listener) => (onMessage = listener) },
      onDisconnect: { addListener: (listener) => (onDisconnect = listener) },
      disconnect() {
        clearTimeout(timer);
        socket.onopen = socket.onmessage = socket.onclose = null;
        close.call(socket);
      },
    };
  };
}
