import { ToBridge } from '../../protocol/channel.ts';
import { NodeFlag } from '../../protocol/tree.ts';
import { channel } from '../ground/channel.ts';
import { firstElementChild, isInDocument, listLength, querySelectorAll, queryRoot, readyState } from '../ground/dom.ts';
import { listen, reopened, stopping } from '../ground/lifetime.ts';
import { SafeSet } from '../ground/natives.ts';
import { settings, settingsChanged } from '../ground/settings.ts';
import { untilDeadline } from '../ground/slices.ts';
import { idChanged } from '../record/attributes.ts';
import { defineFinished } from '../record/define.ts';
import { type ElementRecord, knownRecord, recordDefined, recordOfInstance, treeRecord } from '../record/elements.ts';
import { failed } from '../record/exceptions.ts';
import { forgetAdditions, queueAddition, queueDocument, takeAddition, uncoverAll } from './additions.ts';
import { markStale, refreshStale, unlinkAll, waitingRecords } from './mirror.ts';
import {
  childrenChanged,
  elementAdded,
  elementRemoved,
  rootAttached,
  settleTree,
  shadowRootOf,
  watchDocument,
} from '../watch/observers.ts';
import { domOrder, type Order, renderedOrder } from './order.ts';
import { placeAfterSibling, tryToPlace } from './place.ts';
import { followSlots, unplaceFrom, unplaceRedistributed } from './removal.ts';
import { noteSighting, watchSightings } from './sightings.ts';

/** A snapshot of a subtree's elements. The page runs between slices, so each is checked again when its turn comes. */
interface Walk {
  elements: NodeListOf<Element>;
  length: number;
  next: number;
}

const walks: Walk[] = [];
/** Records to place, last first: each waits for the one after it. */
const unplaced: ElementRecord[] = [];
/** While the document is parsed: elements walked with no shadow root, which the parser may yet give a declarative one. */
let possibleHosts = readyState(document) === 'loading' ? new SafeSet<Element>() : undefined;
let addedAt: number | undefined;

const currentOrder = (): Order => (settings.order === 'dom' ? domOrder : renderedOrder());

function walk(elements: NodeListOf<Element>): void {
  const length = listLength(elements);
  if (length) walks.push({ elements, length, next: 0 });
}

function visit(element: Element): void {
  const root = shadowRootOf(element);
  if (root) walk(queryRoot(root, '*'));
  else possibleHosts?.add(element);
  const record = treeRecord(element);
  if (!record) return;
  record.walked = true;
  if (addedAt !== undefined) noteSighting(record, addedAt);
  if (!record.placed) unplaced.push(record);
  // The parser attaches a declarative root with no mutation to tell of it.
  else if (root && !(record.flags & (NodeFlag.openRoot | NodeFlag.closedRoot))) rootAttached.emit(element);
}

function placeLast(order: Order): void {
  const record = unplaced.at(-1)!;
  const isDone = record.placed || placeAfterSibling(record, order) || !isInDocument(record.element);
  const first = isDone ? undefined : tryToPlace(record, order);
  if (first) unplaced.push(first);
  else unplaced.pop();
}

/** Does one small piece of work, and says whether there was any. */
function step(order: Order): boolean {
  const current = walks.at(-1);
  if (unplaced.length) placeLast(order);
  else if (current) {
    const element = current.elements[current.next++]!;
    if (current.next === current.length) walks.pop();
    visit(element);
  } else {
    const addition = takeAddition();
    if (!addition) return false;
    addedAt = addition.time;
    if (!isInDocument(addition.element)) return true;
    if (firstElementChild(addition.element)) walk(querySelectorAll(addition.element, '*'));
    visit(addition.element);
  }
  return true;
}

/** Brings the tree up to date until the deadline, and says whether it is complete. */
export function advanceTree(deadline: number): boolean {
  settleTree();
  unplaceRedistributed();
  // A polyfill, or `initialize` on a registry, can upgrade elements with no sign.
  for (const waiting of waitingRecords.values()) {
    if (recordOfInstance(waiting.values().next().value!.element)) waiting.forEach(markStale);
  }
  const order = currentOrder();
  const hasTime = untilDeadline(deadline);
  while (hasTime()) if (!step(order)) return refreshStale(hasTime);
  return false;
}

/** The record of an element that belongs in the tree, placed ahead of its turn. `flush` then lets the panel know it. */
export function placeNow(element: Element): ElementRecord | undefined {
  settleTree();
  unplaceRedistributed();
  const record = isInDocument(element) ? treeRecord(element) : undefined;
  if (!record) return undefined;
  const order = currentOrder();
  const others = unplaced.length;
  unplaced.push(record);
  while (unplaced.length > others) placeLast(order);
  return record;
}

function revisitPossibleHosts(): void {
  possibleHosts?.forEach((element) => shadowRootOf(element) && queueAddition(element));
  if (readyState(document) !== 'loading') possibleHosts = undefined;
}

function startOver(): void {
  walks.length = unplaced.length = 0;
  forgetAdditions();
  unlinkAll();
}

export function watchTree(): void {
  elementAdded.on(queueAddition);
  elementRemoved.on((element) => {
    uncoverAll();
    unplaceFrom(element);
  });
  childrenChanged.on((parent) => {
    if (parent !== document) return;
    if (readyState(document) === 'loading') possibleHosts ??= new SafeSet();
    reopened.emit();
    channel.send(ToBridge.reopened);
  });
  rootAttached.on((host) => markStale(knownRecord(host)));
  recordDefined.on(markStale);
  idChanged.on(markStale);
  failed.on(({ record }) => markStale(record));
  defineFinished.on(({ name }) => waitingRecords.get(name)?.forEach(markStale));
  settingsChanged.on(({ order }) => {
    if (order === settings.order) return;
    startOver();
    queueDocument();
  });
  followSlots();
  watchSightings();
  listen(document, 'readystatechange', revisitPossibleHosts);
  stopping.on(startOver);
  watchDocument();
  queueDocument();
}
