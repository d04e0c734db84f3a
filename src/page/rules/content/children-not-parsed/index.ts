import {
  addedNodes,
  after,
  type ChildRead,
  childrenChanged,
  currentSpan,
  ended,
  fromLoad,
  getter,
  inMicrotasks,
  instantiated,
  isWithin,
  Kind,
  knownRecord,
  lastChild,
  listLength,
  nextSibling,
  parentNode,
  probeChildReads,
  readyState,
  readyStateChanged,
  type RuleContext,
  type RuleMeta,
  SafeMap,
  SafeWeakMap,
  SafeWeakSet,
  SETTLE_LIMIT_MS,
  settleTree,
  Signal,
  type Span,
  withBuiltIns,
} from '../../kit.ts';
import { EarlyReader } from './early-reader.ts';

export const meta: RuleMeta = {
  id: 'children-not-parsed',
  severity: 'warning',
  title: 'Children read before they were parsed',
  theme: 'content',
  needsLoad: true,
};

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
const missed = new Signal<EarlyReader>();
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
  if (!parsed.length || !withBuiltIns(() => reader.noteParsed(parsed))) return;
  anyMissed = true;
  missed.emit(reader);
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
  removeProbes ??= withBuiltIns(() => probeChildReads(candidates, noteRead));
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

export function create(context: RuleContext): void {
  parsing = fromLoad && readyState(document) === 'loading';
  if (!parsing) return;
  const suspects = context.suspects((reader: EarlyReader) => reader.faults());
  missed.on((reader) => suspects.add(reader));
  instantiated.on(noteInstance);
  ended[Kind.attribute]!.on(noteCallbackEnd);
  ended[Kind.connected]!.on(noteCallbackEnd);
  childrenChanged.on(noteMutation);
  readyStateChanged.on(endParsing);
}
