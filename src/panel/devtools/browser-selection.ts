import * as v from 'valibot';
import { count } from '../../protocol/schemas.ts';
import { host } from '../host.ts';
import { followChosenNode } from '../inspector/page-state.ts';
import { selectedElement } from '../selection.ts';
import { session } from '../state.ts';
import { routeTo, throughDoor } from './door.ts';
import { nearest } from './nearest.ts';

/** Firefox has only `$0`. */
const SELECTIONS = `[${[0, 1, 2, 3, 4].map((n) => `typeof $${n} === 'object' ? $${n} : null`).join()}]`;
/** Each document costs a few messages for each selection. */
const MOST_DOCUMENTS = 50;

async function readSelectionIn(document: number): Promise<void> {
  const register = (ticket: string): Promise<null> => session.call(document, 'awaitSelection', { ticket });
  const element = await throughDoor(await routeTo(document), { register, argument: SELECTIONS });
  const node = v.is(count, element) && nearest({ document, element });
  if (!node) return;
  selectedElement.value = { document: node.document, element: node.element };
  void followChosenNode(node);
}

const unread = new Set<number>();
let isReading = false;

/** One document at a time, since an agent holds only a few tickets. */
async function read(documents: number[]): Promise<void> {
  for (const document of documents.slice(0, MOST_DOCUMENTS)) unread.add(document);
  if (isReading) return;
  isReading = true;
  for (const document of unread) {
    unread.delete(document);
    // A frame that DevTools cannot reach has no selection to give.
    await readSelectionIn(document).catch(() => {});
  }
  isReading = false;
}

/** Selects the custom element around whatever the user selects in the browser's Elements panel. */
export function followBrowserSelection(): void {
  if (!host.devtools) return;
  const readAll = (): void => void read(session.documents.map(({ id }) => id));
  host.devtools.onSelectionChanged(readAll);
  // This page loads when the panel is first shown, and so has missed what was selected before.
  const shownAt = Date.now();
  const known = new Set<number>();
  session.batchReceived.on(({ document, batch }) => {
    if (document.timeOrigin > shownAt || known.has(document.id) || !batch.status.treeComplete) return;
    known.add(document.id);
    void read([document.id]);
  });
}
