import { documentElement, hostOf } from '../ground/dom.ts';
import { now, SafeSet } from '../ground/natives.ts';
import { requestFlush } from '../ground/outbox.ts';

/** Past this, walking the whole document is cheaper than remembering, and keeps no removed element alive. */
const MOST_QUEUED = 200_000;

/** An element whose subtree is yet to be walked. */
export interface Addition {
  element: Element;
  /** When it was added; undefined if it was there before. */
  time: number | undefined;
}

let queue: (Addition | undefined)[] = [];
let next = 0;
/** Elements that a walk which has not begun will reach. What is added to them needs no walk of its own. */
const covered = new SafeSet<Node>();

/** With no `parent`, the element is not new: it only has to be walked again. */
export function queueAddition(element: Element, parent?: Node): void {
  if (parent) {
    covered.add(element);
    if (covered.has(parent) || covered.has(hostOf(parent)!)) return;
  }
  if (queue.length - next >= MOST_QUEUED) return queueDocument();
  queue[queue.length] = { element, time: parent && now() };
  requestFlush();
}

export function queueDocument(): void {
  const top = documentElement(document);
  if (queue.length - next >= MOST_QUEUED) forgetAdditions();
  if (top) queueAddition(top);
}

/** After a removal, a covered element may have left its walk. */
export function uncoverAll(): void {
  if (covered.size) covered.clear();
}

export function forgetAdditions(): void {
  queue = [];
  next = 0;
  uncoverAll();
}

export function takeAddition(): Addition | undefined {
  uncoverAll();
  const addition = queue[next];
  if (addition) queue[next++] = undefined;
  else if (next) forgetAdditions();
  return addition;
}
