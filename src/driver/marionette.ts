import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { BrowserGone } from './until.ts';

/** Marionette takes null for no time-out too, but then it no longer awaits a script's promise. */
export const NO_TIMEOUT = 2 ** 31 - 1;

type Reply = [type: 1, id: number, error: { message: string } | null, result: { value?: unknown } | null];

/** Firefox's automation protocol. Each message is its length in bytes, a colon and JSON. */
export class Marionette {
  readonly #socket: Socket;
  readonly #pending = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  #lastId = 0;
  #unread = Buffer.alloc(0);

  static async connect(port: number): Promise<Marionette> {
    const socket = connect({ port, host: '127.0.0.1', noDelay: true });
    const marionette = new Marionette(socket);
    await once(socket, 'data');
    return marionette;
  }

  private constructor(socket: Socket) {
    this.#socket = socket;
    socket.on('data', (chunk) => this.#read(chunk));
    // `close` follows every error.
    socket.on('error', () => {});
    socket.on('close', () => this.#pending.forEach((pending) => pending.reject(new BrowserGone())));
  }

  send<Result = void>(command: string, params: object = {}): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.#socket.destroyed) throw new BrowserGone();
      this.#pending.set(++this.#lastId, { resolve, reject });
      const body = JSON.stringify([0, this.#lastId, command, params]);
      this.#socket.write(`${Buffer.byteLength(body)}:${body}`);
    });
  }

  #read(chunk: Buffer): void {
    this.#unread = Buffer.concat([this.#unread, chunk]);
    for (let colon; (colon = this.#unread.indexOf(':')) > 0;) {
      const end = colon + 1 + Number(this.#unread.toString('ascii', 0, colon));
      if (this.#unread.length < end) return;
      const message: unknown = JSON.parse(this.#unread.toString('utf8', colon + 1, end));
      this.#unread = this.#unread.subarray(end);
      // The first message is a greeting.
      if (Array.isArray(message)) this.#settle(message as Reply);
    }
  }

  #settle([, id, error, result]: Reply): void {
    const pending = this.#pending.get(id);
    this.#pending.delete(id);
    if (error) pending?.reject(new Error(error.message));
    else pending?.resolve(result?.value);
  }
}
