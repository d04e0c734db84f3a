import { Kind } from '../../../protocol/events.ts';
import { isInDocument, localName } from '../../ground/dom.ts';
import { after, listen } from '../../ground/lifetime.ts';
import { deref, SafeMap, SafeSet, SafeWeakSet } from '../../ground/natives.ts';
import { hurrying } from '../../ground/outbox.ts';
import { knownRecord } from '../../record/elements.ts';
import { began } from '../../record/spans.ts';
import { placedRecords, recordPlaced } from '../../tree/mirror.ts';
import { childrenChanged, rootAttached, shadowRootOf } from '../../watch/observers.ts';
import { instancesOf } from '../instances.ts';
import { Probe } from '../probe.ts';
import { sheetWritten } from './sheet-texts.ts';

// Styles and layout cost too much to look at for every element, so a few of each tag stand for the rest.

const SAMPLES_PER_TAG = 8;
const MOST_TAGS = 1000;
const GATHER_MS = 50;

const samples = new SafeMap<string, Set<WeakRef<Element>>>();
const sampled = new SafeWeakSet<Element>();
let announcing = false;

/** Goes up whenever the page may look different. It stands still while the page is idle. */
export let pageVersion = 0;

/** The page has changed. Fires in our own task, once for a burst. */
export const pageChanged: Probe = new Probe(() => {
  recordPlaced.on(({ element, holdsFrame }) => holdsFrame || offer(element));
  rootAttached.on((host) => knownRecord(host) || offer(host));
  childrenChanged.on(noteChange);
  sheetWritten.on(noteChange);
  hurrying.on(announce);
  for (const kind of [Kind.define, Kind.attribute, Kind.property, Kind.render]) began[kind]!.on(noteChange);
  for (const type of ['load', 'click', 'keydown', 'keyup', 'transitionend', 'animationend'])
    listen(document, type, noteChange);
  for (const type of ['load', 'resize']) listen(window, type, noteChange);
});

function noteChange(): void {
  pageVersion++;
  if (announcing) return;
  announcing = true;
  after(GATHER_MS, announce);
}

function announce(): void {
  if (!announcing) return;
  announcing = false;
  pageChanged.emit();
}

/** Takes a few more elements of a tag, which stand out for the given reason. Safe inside the page's calls. */
export const sampleToo = (element: Element, reason: string): void => offer(element, `${localName(element)} ${reason}`);

function offer(element: Element, tag = localName(element)): void {
  let ofTag = samples.get(tag);
  if (!ofTag && samples.size < MOST_TAGS) samples.set(tag, (ofTag = new SafeSet()));
  if (!ofTag || ofTag.size >= SAMPLES_PER_TAG || sampled.has(element)) return;
  sampled.add(element);
  ofTag.add(new WeakRef(element));
  noteChange();
}

function replaceLeavers(ofTag: Set<WeakRef<Element>>): void {
  const wasFull = ofTag.size === SAMPLES_PER_TAG;
  let definition;
  for (const reference of ofTag) {
    const element = deref(reference);
    if (element && isInDocument(element)) continue;
    ofTag.delete(reference);
    if (element) sampled.delete(element);
    definition ??= knownRecord(element)?.definition;
  }
  if (wasFull && definition) for (const id of instancesOf(definition)) offer(placedRecords.get(id)!.element);
}

/** Custom elements and other shadow hosts in the document. Known once `pageChanged` has a listener. */
export function currentSamples(): WeakRef<Element>[] {
  samples.forEach(replaceLeavers);
  return [...samples.values()].flatMap((ofTag) => [...ofTag]);
}

export const sampledRoots = (): ShadowRoot[] =>
  currentSamples().flatMap((reference) => shadowRootOf(deref(reference)!) ?? []);
