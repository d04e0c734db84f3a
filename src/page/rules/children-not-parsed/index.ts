import { Kind } from '../../../protocol/events.ts';
import { SETTLE_LIMIT_MS } from '../../../protocol/rules.ts';
import { addedNodes, getter, lastChild, listLength, nextSibling, parentNode, readyState } from '../../agent/dom.ts';
import { after, listen } from '../../agent/lifetime.ts';
import { inMicrotasks } from '../../agent/microtasks.ts';
import { SafeMap, SafeWeakMap, SafeWeakSet } from '../../agent/natives.ts';
import { instantiated } from '../../record/constructors.ts';
import { knownRecord } from '../../record/elements.ts';
import { currentSpan, ended, type Span } from '../../record/spans.ts';
import { childrenChanged, settleTree } from '../../tree/observers.ts';
import { type ChildRead, probeChildReads } from '../probes/child-reads.ts';
import { isWithin } from '../probes/nodes.ts';
import { Suspects } from '../suspects.ts';
import { EarlyReader } from './early-reader.ts';

/** An early reader whose end tag the parser has not passed, as far as we know. */
interface Open {
  reader: EarlyReader;
  /** While above 0, the element's own code is running, or the microtasks that it queued: new children are its own. */
  busy: number;
  /** Its last child when its own code was done. */
  last: Node | null;
  parsed: Node[];
}

const OWN_MICROTASKS = 12;
const MOST_PARSED = 100;

const currentScript = getter<Document, Element | null>('Document.currentScript');
const siblingBefore = getter<MutationRecord, Node | null>('MutationRecord.previousSibling');

/** Elements whose constructor ran before their end tag. */
const candidates = new SafeWeakSet<object>();
const readers = new SafeWeakMap<object, EarlyReader>();
const open = new SafeMap<Element, Open>();
const suspects = new Suspects<EarlyReader>('children-not-parsed', (reader) => reader.faults());
let removeProbes: (() => void) | undefined;
let parsing = false;
let anyMissed = false;

function isLastInDocument(element: Element): boolean {
  for (let node: Node | null = element; node; node = parentNode(node)) if (nextSibling(node)) return false;
  return true;
}

function awaitOwnCode(element: Element, state: Open): void {
  state.busy++;
  void inMicrotasks(OWN_MICROTASKS, (done) => {
    if (!done) return;
    settleTree();
    state.busy--;
    state.last = lastChild(element);
  });
}

function noteRead(element: Element, read: ChildRead): void {
  const record = knownRecord(element)!;
  const span = currentSpan();
  const inOwnEvent = span?.record === record;
  let state = open.get(element);
  const reader = readers.get(element);
  if (reader && (!state || (!state.busy && state.last !== lastChild(element)))) return reader.noteLaterRead(inOwnEvent);
  if (!state) {
    // With no event and no script under way, this is a microtask that a callback has queued.
    const byItself = inOwnEvent || (!span && !currentScript(document) && !lastChild(element));
    if (!parsing || !byItself || !isLastInDocument(element)) return;
    open.set(element, (state = { reader: new EarlyReader(record), busy: 0, last: null, parsed: [] }));
    readers.set(element, state.reader);
    awaitOwnCode(element, state);
  }
  state.reader.noteEarlyRead(read);
}

function close({ reader, parsed }: Open, element: Element): void {
  open.delete(element);
  if (!parsed.length || !hook.withBuiltIns(true, () => reader.noteParsed(parsed))) return;
  anyMissed = true;
  suspects.add(reader);
}

function noteMutation(parent: Node, mutation: MutationRecord): void {
  if (!open.size) return;
  const nodes = addedNodes(mutation);
  const before = listLength(nodes) ? siblingBefore(mutation) : null;
  open.forEach((state, element) => {
    const { parsed } = state;
    if (state.busy) return;
    if (before && isWithin(element, before)) return close(state, element);
    for (let i = 0; parent === element && i < listLength(nodes) && parsed.length < MOST_PARSED; i++) {
      parsed[parsed.length] = nodes[i]!;
    }
  });
}

function noteInstance({ record, kind, name: cause }: Span): void {
  if (!parsing) return;
  const script = cause === 'define' && currentScript(document);
  if (!(kind === Kind.construct && cause === 'parser') && !(script && isWithin(script, record!.element))) return;
  candidates.add(record!.element);
  removeProbes ??= hook.withBuiltIns(true, () => probeChildReads(candidates, noteRead));
}

function noteCallbackEnd({ record }: Span): void {
  const state = open.size && record ? open.get(record.element) : undefined;
  if (state && !state.parsed.length) awaitOwnCode(record!.element, state);
}

function endParsing(): void {
  if (!parsing) return;
  parsing = false;
  settleTree();
  open.forEach(close);
  // Those that missed something may yet come back for it.
  if (removeProbes) after(anyMissed ? SETTLE_LIMIT_MS : 0, removeProbes);
}

export function childrenNotParsed(): void {
  parsing = hook.options.fromLoad && readyState(document) === 'loading';
  if (!parsing) return;
  instantiated.on(noteInstance);
  ended[Kind.attribute]!.on(noteCallbackEnd);
  ended[Kind.connected]!.on(noteCallbackEnd);
  childrenChanged.on(noteMutation);
  listen(document, 'readystatechange', endParsing);
}
