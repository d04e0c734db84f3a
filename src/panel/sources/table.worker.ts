import { localTable } from '../../model/sources/script-table.ts';
import type { TableAnswer, TableQuestion } from './table-in-worker.ts';

const ask = localTable();
const answer = (message: TableAnswer): void => postMessage(message);

addEventListener('message', ({ data: { id, method, args } }: MessageEvent<TableQuestion>) => {
  ask(method, ...args).then(
    (result) => answer({ id, result }),
    (error: Error) => answer({ id, error: error.message }),
  );
});
