import { type Channel, ToAgent, ToBridge } from '../protocol/channel.ts';
import type { Level } from '../protocol/ports.ts';
import type { AgentControl, OpenTransport, Transport } from './transport.ts';

const FLUSH_MS = 30;

/** Tests replace `Math.random` and `crypto` to get the same values each time, which tokens must not be. */
const { getRandomValues } = Crypto.prototype;
const { crypto } = globalThis;
export const randomToken = (): string => (getRandomValues.call(crypto, new Uint32Array(3)) as Uint32Array).join('-');

/** One run of the agent: asks for its batches as fast as the transport takes them. */
export class Run {
  readonly transport: Transport;
  readonly #channel: Channel;
  readonly #cleanups: (() => void)[];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #flushDue = false;

  constructor(channel: Channel, level: Level, open: OpenTransport, end: Pick<AgentControl, 'forgotten' | 'closed'>) {
    this.#channel = channel;
    this.transport = open(
      { token: randomToken(), url: location.href, timeOrigin: performance.timeOrigin, level },
      {
        channel,
        command: (command) => channel.send(ToAgent.command, JSON.stringify(command)),
        drain: () => channel.send(ToAgent.drain),
        acknowledged: () => this.#flushIfDue(),
        ...end,
      },
    );
    this.#cleanups = [
      channel.on(ToBridge.message, (json) => this.transport.send(json)),
      channel.on(ToBridge.wake, (when) => this.#schedule(when === 'now' ? 0 : FLUSH_MS)),
      channel.on(ToBridge.anyoneThere, () => channel.send(ToAgent.present)),
    ];
  }

  stop(): void {
    this.#channel.send(ToAgent.drain);
    this.#channel.send(ToAgent.stop);
    clearTimeout(this.#timer);
    for (const cleanup of this.#cleanups) cleanup();
    this.transport.close();
  }

  #schedule(ms: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#flushDue = true;
      this.#flushIfDue();
    }, ms);
  }

  #flushIfDue(): void {
    if (!this.#flushDue || !this.transport.hasRoom) return;
    this.#flushDue = false;
    this.#channel.send(ToAgent.flush);
  }
}
