import type { PackedBatch } from '../../protocol/batch.ts';
import { ToAgent } from '../../protocol/channel.ts';
import type { Finding } from '../../protocol/finding.ts';
import { takeChangedDefinitions } from '../record/describe-definition.ts';
import { hasMoreEvents, takeEvents } from '../record/event-buffer.ts';
import { depth, settleAll } from '../record/spans.ts';
import { takePatches } from '../tree/patches.ts';
import { advanceTree } from '../tree/walker.ts';
import { channel } from './channel.ts';
import { now } from './natives.ts';
import { flushed, requestFlush, send } from './outbox.ts';
import { Signal } from './signal.ts';
import { documentStatus } from './status.ts';

/** How long one flush may walk the tree. With packing and sending, a task stays well under 50 ms. */
const TREE_MICROS = 10_000;

/** A batch is about to be sent; gives whether the tree is complete. Listeners run in our own task, with the original built-ins. */
export const flushing = new Signal<boolean>();

let findings: Finding[] | undefined;
let lastStatus = '';

/** Replaces the document's findings with the next batch. */
export function publishFindings(all: Finding[]): void {
  findings = all;
  requestFlush();
}

/** Sends one batch, if there is any news, and says whether work is left. */
function sendBatch(treeMicros: number): boolean {
  settleAll();
  const treeComplete = advanceTree(now() + treeMicros);
  flushing.emit(treeComplete);
  const { events, strings, dropped } = takeEvents();
  const patches = takePatches(strings);
  const definitions = takeChangedDefinitions();
  const status = documentStatus(treeComplete);
  const statusText = JSON.stringify(status);
  if (events || patches || dropped || definitions.length || findings || statusText !== lastStatus) {
    const batch: PackedBatch = { type: 'batch', strings: strings.texts, definitions, events, patches, dropped, status };
    send({ ...batch, findings });
  }
  findings = undefined;
  lastStatus = statusText;
  return !treeComplete || hasMoreEvents();
}

/** Sends what is known now, ahead of a message that refers to it. */
export function flush(): void {
  // The page is inside an event, at a breakpoint or a dialog, and its rows are not complete.
  if (depth) {
    flushed(false);
    return requestFlush();
  }
  let workLeft = false;
  try {
    workLeft = hook.withBuiltIns(true, () => sendBatch(TREE_MICROS));
  } finally {
    flushed(workLeft);
  }
}

export function flushOnRequest(): void {
  channel.on(ToAgent.flush, flush);
  channel.on(ToAgent.drain, () => {
    for (let more = !depth; more; more = hasMoreEvents()) sendBatch(0);
  });
  requestFlush();
}
