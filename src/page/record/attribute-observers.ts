import { disconnect, getRootNode, mutationTarget, observe, takeRecords } from '../ground/dom.ts';
import { after, guarded, stopping } from '../ground/lifetime.ts';
import { bare, now } from '../ground/natives.ts';
import { flushing } from '../ground/outbox.ts';
import { Signal } from '../ground/signal.ts';
import { untilDeadline } from '../ground/slices.ts';
import { descend } from '../watch/descend.ts';
import { ObserverPool } from '../watch/observer-pool.ts';
import { elementRemoved } from '../watch/observers.ts';
import { type ElementRecord, knownRecord, recordCreated } from './elements.ts';

// Each element is observed by itself, so that ordinary elements make no mutations and those outside the document do.
// That would be a third of attaching to a large page, so there one observer of the whole document serves for a while.

/** Attributes of elements that have a record have changed. */
export const attributesMutated = new Signal<MutationRecord[]>();

const OBSERVED_AT_ONCE = 1000;
/** The tree of a page that keeps changing may never be complete. */
const LONGEST_ATTACH_MS = 5000;
/** Leaves the processor to the panel, while that takes in the last of the tree. */
const PAUSE_MS = 50;
const SLICE_MICROS = 8000;

const { MutationObserver } = hook.globals;
const WHOLE_TREE = bare({ attributeOldValue: true, subtree: true });

const pool = new ObserverPool({ attributeOldValue: true }, (mutations) => attributesMutated.emit(mutations));
let newest: MutationObserver | undefined;
let paused: ElementRecord | undefined;

let isAttaching = !hook.options.fromLoad;
let recordsMade = 0;
let ofDocument: MutationObserver | undefined;
let waiting: ElementRecord[] = [];

function takeFromDocument(mutations: MutationRecord[]): void {
  const unseen: MutationRecord[] = [];
  for (let i = 0; i < mutations.length; i++) {
    const record = knownRecord(mutationTarget(mutations[i]!));
    if (record && !record.attributeObserver) unseen[unseen.length] = mutations[i]!;
  }
  if (unseen.length) attributesMutated.emit(unseen);
}

function observeItself(record: ElementRecord | undefined): void {
  if (!record || record.attributeObserver) return;
  if (ofDocument) takeFromDocument(takeRecords(ofDocument));
  newest = record.attributeObserver ??= pool.add(record.element);
}

function watchNew(record: ElementRecord): void {
  if (!isAttaching || ++recordsMade <= OBSERVED_AT_ONCE || getRootNode(record.element) !== document) {
    newest = record.attributeObserver = pool.add(record.element);
    return;
  }
  if (!ofDocument) {
    ofDocument = new MutationObserver((mutations) => guarded(() => takeFromDocument(mutations)));
    observe(ofDocument, document, WHOLE_TREE);
  }
  waiting[waiting.length] = record;
}

function endWaiting(): void {
  if (ofDocument) disconnect(ofDocument);
  ofDocument = undefined;
  waiting = [];
}

function observeWaiting(): void {
  const hasTime = untilDeadline(now() + SLICE_MICROS);
  while (waiting.length && hasTime()) observeItself(waiting.pop());
  if (waiting.length) after(0, observeWaiting);
  else endWaiting();
}

function endAttaching(): void {
  if (isAttaching && waiting.length) after(PAUSE_MS, observeWaiting);
  isAttaching = false;
}

export function resumeAttributes(): void {
  if (paused) pool.resume(paused.attributeObserver!, paused.element);
  paused = undefined;
}

/** For the length of a write that is recorded in another way. The next boundary ends that at the latest. */
export function pauseAttributesOf(record: ElementRecord): void {
  resumeAttributes();
  if (record.attributeObserver) pool.pause(record.attributeObserver, (paused = record).element);
}

/** Tells now of the element's changes so far; with none, of the newest element's. */
export function settleAttributes(record: ElementRecord | undefined): void {
  if (ofDocument) observeItself(record);
  const observer = record ? record.attributeObserver : newest;
  if (observer) pool.settle(observer);
}

export function settleAllAttributes(): void {
  if (ofDocument) takeFromDocument(takeRecords(ofDocument));
  pool.settleAll();
}

export function observeAttributes(): void {
  recordCreated.on(watchNew);
  // The document's observer follows a removed element only until its next delivery.
  elementRemoved.on((top) => ofDocument && descend(top, (element) => (observeItself(knownRecord(element)), true)));
  flushing.on((treeComplete) => treeComplete && endAttaching());
  if (isAttaching) after(LONGEST_ATTACH_MS, endAttaching);
  stopping.on(endWaiting);
}
