import { EventEmitter } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { callSource, type Evaluate } from './browser.ts';
import type { BrowserProcess } from './process.ts';

interface Message {
  id?: number;
  sessionId?: string;
  method?: string;
  params?: { sessionId?: string };
  result?: unknown;
  error?: { message: string };
}

interface Pending {
  sessionId: string | undefined;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** The Chrome DevTools Protocol over the browser's pipe: JSON messages, each ended by a NUL. */
export class CdpPipe {
  /** Each event is named by its session's id, a space and its method. */
  readonly events = new EventEmitter();
  readonly #process: BrowserProcess;
  readonly #output: Writable;
  readonly #pending = new Map<number, Pending>();
  #lastId = 0;
  #unread = '';

  constructor(process: BrowserProcess) {
    this.#process = process;
    // A broken pipe means that the browser has ended, which `closed` reports.
    this.#output = (process.child.stdio[3] as Writable).on('error', () => {});
    const input = (process.child.stdio[4] as Readable).on('error', () => {});
    input.setEncoding('utf8').on('data', (chunk: string) => {
      const parts = chunk.split('\0');
      parts[0] = this.#unread + parts[0];
      this.#unread = parts.pop()!;
      for (const part of parts) this.#receive(JSON.parse(part) as Message);
    });
    void process.closed.then(() => this.#pending.forEach((pending) => pending.reject(process.gone())));
  }

  send<Result = void>(method: string, params: object = {}, sessionId?: string): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#process.assertRunning();
      this.#pending.set(++this.#lastId, { sessionId, resolve, reject });
      this.#output.write(`${JSON.stringify({ id: this.#lastId, method, params, sessionId })}\0`);
    });
  }

  #receive({ id, sessionId, method, params, result, error }: Message): void {
    if (id !== undefined) {
      const pending = this.#pending.get(id);
      this.#pending.delete(id);
      return error ? pending?.reject(new Error(error.message)) : pending?.resolve(result);
    }
    if (method === 'Target.detachedFromTarget') this.#abandon(params?.sessionId, 'The page was closed.');
    if (method === 'Inspector.targetCrashed') this.#abandon(sessionId, 'The page crashed.');
    this.events.emit(`${sessionId} ${method}`, params);
  }

  #abandon(sessionId: string | undefined, reason: string): void {
    for (const [id, pending] of this.#pending) {
      if (pending.sessionId !== sessionId) continue;
      this.#pending.delete(id);
      pending.reject(new Error(reason));
    }
  }
}

interface Evaluation {
  result: { value?: unknown };
  exceptionDetails?: { text: string; exception?: { description?: string } };
}

/** The conversation with one page, out-of-process frame or worker. */
export class CdpTarget {
  readonly pipe: CdpPipe;
  readonly id: string;
  readonly #sessionId: string;

  static async attach(pipe: CdpPipe, targetId: string): Promise<CdpTarget> {
    const { sessionId } = await pipe.send<{ sessionId: string }>('Target.attachToTarget', { targetId, flatten: true });
    return new CdpTarget(pipe, targetId, sessionId);
  }

  private constructor(pipe: CdpPipe, id: string, sessionId: string) {
    this.pipe = pipe;
    this.id = id;
    this.#sessionId = sessionId;
  }

  send<Result = void>(method: string, params?: object): Promise<Result> {
    return this.pipe.send(method, params, this.#sessionId);
  }

  /** Returns a function that ends the subscription. */
  on<Params>(method: string, listener: (params: Params) => void): () => void {
    const name = `${this.#sessionId} ${method}`;
    this.pipe.events.on(name, listener);
    return () => void this.pipe.events.off(name, listener);
  }

  /** Without a context, it runs in the target's own document. */
  evaluator(contextId?: number): Evaluate {
    return async (code, arg): Promise<never> => {
      const { result, exceptionDetails } = await this.send<Evaluation>('Runtime.evaluate', {
        expression: callSource(code, arg),
        contextId,
        awaitPromise: true,
        returnByValue: true,
        allowUnsafeEvalBlockedByCSP: false,
      });
      if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
      return result.value as never;
    };
  }
}
