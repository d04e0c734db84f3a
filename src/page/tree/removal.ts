import { firstElementChild, getRootNode, hostOf } from '../ground/dom.ts';
import { SafeSet } from '../ground/natives.ts';
import { requestFlush } from '../ground/outbox.ts';
import { settings } from '../ground/settings.ts';
import { knownRecord } from '../record/elements.ts';
import { queueAddition } from './additions.ts';
import { descend } from '../watch/descend.ts';
import { placedRecords, unlink } from './mirror.ts';
import { childrenChanged, rootAttached, slotChanged } from '../watch/observers.ts';

/** Takes an element and all below it out of the tree. With `keepTop`, only what is below. */
export function unplaceFrom(top: Element, keepTop = false): void {
  if (!placedRecords.size) return;
  descend(top, (element) => {
    const record = keepTop && element === top ? undefined : knownRecord(element);
    if (record?.placed) unlink(record);
    // Nothing is placed below an unplaced record, save in rendered order, where slots take children elsewhere.
    return !record || settings.order === 'rendered';
  });
}

/** Hosts whose children may have gone to other slots. */
const redistributed = new SafeSet<Element>();

/** In rendered order, call this before placing anything. */
export function unplaceRedistributed(): void {
  for (const host of redistributed) {
    unplaceFrom(host, true);
    queueAddition(host);
  }
  redistributed.clear();
}

export function followSlots(): void {
  const note = (host: Element | undefined): void => {
    if (!host || settings.order !== 'rendered') return;
    redistributed.add(host);
    requestFlush();
  };
  slotChanged.on((_slot, host) => note(host));
  rootAttached.on(note);
  // A slot that comes or goes need not fire `slotchange` anywhere that we can hear.
  childrenChanged.on((parent) => {
    if (settings.order !== 'rendered') return;
    const host = hostOf(getRootNode(parent));
    if (host && firstElementChild(host)) note(host);
  });
}
