import { startStandalone } from '../standalone/start.ts';
import type { DocumentInfo, Level } from '../protocol/ports.ts';

/** Where one run of the agent goes. */
export interface Sink {
  send(json: string): void;
  close(): void;
}

/**
 * Starts recording into a sink that loses nothing and is never full. Returns a function that has the agent send all that
 * it holds, with its findings as they stand and the answer to `judgeNow`.
 */
export function recordInto(openSink: (document: DocumentInfo) => Sink, level: Level): () => void {
  let judge = (_leaving: boolean): void => {};
  let lastCall = 0;
  startStandalone((document, agent) => {
    judge = (leaving) => {
      agent.command({ type: 'call', call: ++lastCall, name: 'judgeNow', args: { leaving } });
      agent.drain();
    };
    return { ...openSink(document), hasRoom: true, connect() {}, leaving: () => judge(true) };
  }, level);
  return () => judge(false);
}
