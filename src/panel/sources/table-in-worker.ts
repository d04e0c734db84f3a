import type { AskTable, ScriptTable, TableMethod } from '../../model/sources/script-table.ts';

export interface TableQuestion {
  id: number;
  method: TableMethod;
  args: Parameters<ScriptTable[TableMethod]>;
}

export interface TableAnswer {
  id: number;
  result?: unknown;
  error?: string;
}

/** Decoding a large map takes seconds, which the panel must not wait for. The worker starts with the first question. */
export function tableInWorker(): AskTable {
  const pending = new Map<number, (answer: TableAnswer) => void>();
  let worker: Worker | undefined;
  let lastId = 0;
  const settle = (answer: TableAnswer): void => {
    pending.get(answer.id)?.(answer);
    pending.delete(answer.id);
  };
  const start = (): Worker => {
    const started = new Worker(new URL('./table.worker.ts', import.meta.url), { type: 'module' });
    started.addEventListener('message', ({ data }: MessageEvent<TableAnswer>) => settle(data));
    started.addEventListener('error', () => {
      started.terminate();
      worker = undefined;
      for (const id of pending.keys()) settle({ id, error: 'the panel’s worker failed' });
    });
    return started;
  };
  return (method, ...args) =>
    new Promise((resolve, reject) => {
      pending.set(++lastId, ({ result, error }) =>
        error === undefined ? resolve(result as never) : reject(new Error(error)),
      );
      (worker ??= start()).postMessage({ id: lastId, method, args } satisfies TableQuestion);
    });
}
