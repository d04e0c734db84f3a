import { type Channel, ToAgent, ToBridge } from '../protocol/channel.ts';
import { FRAME_PORT, type FramePort, type Level } from '../protocol/ports.ts';
import { serveClosedRoots } from './closed-roots.ts';
import { isOverlayElement, startOverlay } from './overlay/index.ts';
import { Uplink, type UplinkListener } from './uplink.ts';

/** Long enough to gather a burst of events into one batch, short enough to feel live. */
const FLUSH_MS = 30;

const randomToken = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

function openPort(): FramePort {
  const port = chrome.runtime.connect({ name: FRAME_PORT });
  // Reading it keeps Chrome from logging it in the page's console.
  port.onDisconnect.addListener(() => chrome.runtime.lastError);
  return port;
}

/** Serves one run of the agent: asks for its batches as fast as the panel takes them, and passes on commands. */
export class Relay {
  readonly #channel: Channel;
  readonly #uplink: Uplink;
  readonly #cleanups: (() => void)[];
  /** Nested timers wait at least 4 ms each. */
  readonly #nextTask = new MessageChannel();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #flushDue = false;

  constructor(channel: Channel, level: Level, listener: Pick<UplinkListener, 'welcomed' | 'forgotten' | 'closed'>) {
    this.#channel = channel;
    this.#nextTask.port1.onmessage = this.#onDue;
    this.#uplink = new Uplink(
      { token: randomToken(), url: location.href, timeOrigin: performance.timeOrigin, level },
      {
        command: (command) => channel.send(ToAgent.command, JSON.stringify(command)),
        acknowledged: () => this.#flushIfDue(),
        ...listener,
      },
      openPort,
    );
    this.#cleanups = [
      channel.on(ToBridge.message, (json) => this.#uplink.send(json)),
      channel.on(ToBridge.wake, (when) => this.#schedule(when === 'now')),
      channel.on(ToBridge.anyoneThere, () => channel.send(ToAgent.present)),
      serveClosedRoots(channel, isOverlayElement),
      startOverlay(channel),
    ];
  }

  connect(): void {
    this.#uplink.connect();
  }

  /** Sends what the agent still holds, without waiting for the panel. */
  drain(): void {
    this.#channel.send(ToAgent.drain);
  }

  stop(): void {
    this.#channel.send(ToAgent.stop);
    clearTimeout(this.#timer);
    this.#nextTask.port1.close();
    for (const cleanup of this.#cleanups) cleanup();
    this.#uplink.close();
  }

  #schedule(atOnce: boolean): void {
    clearTimeout(this.#timer);
    if (atOnce) this.#nextTask.port2.postMessage(null);
    else this.#timer = setTimeout(this.#onDue, FLUSH_MS);
  }

  readonly #onDue = (): void => {
    this.#flushDue = true;
    this.#flushIfDue();
  };

  #flushIfDue(): void {
    if (!this.#flushDue || !this.#uplink.hasRoom) return;
    this.#flushDue = false;
    this.#channel.send(ToAgent.flush);
  }
}
