import { type Cause, Field, Kind } from '../../protocol/events.ts';
import { hasAttributes, hasChildNodes, parentNode } from '../ground/dom.ts';
import { guarded } from '../ground/lifetime.ts';
import { construct } from '../ground/natives.ts';
import { Signal } from '../ground/signal.ts';
import type { StandIn } from '../hook/types.ts';
import { currentCause, watchCauses } from './causes.ts';
import type { DefinitionRecord } from './definition-record.ts';
import { announce, definitionOfCall } from './definitions.ts';
import { customRecord, type ElementRecord } from './elements.ts';
import { NO_ROW, setNumber, setText } from './event-buffer.ts';
import { expectException } from './exceptions.ts';
import { placeholderInstantiated, runPlaceholder } from './placeholders.ts';
import { NO_VALUE } from './preview.ts';
import { assign, begin, boundary, currentSpan, end, instant, type Span } from './spans.ts';
import { installStandIns } from './stand-in-mapping.ts';

/**
 * A constructor's `super()` has returned. Its span, which began as `construct` with no record, now has its element, its
 * final kind and its cause. For `new`, the span is an instant: the constructor's end cannot be seen.
 */
export const instantiated = new Signal<Span>();

/** The stand-in whose constructor has yet to call `super()`. */
let awaited: StandIn | undefined;

function definitionOf(standIn: StandIn): DefinitionRecord | undefined {
  const definition = definitionOfCall(standIn.call);
  return definition && announce(definition);
}

function beginConstruction(standIn: StandIn): Span | undefined {
  try {
    const definition = definitionOf(standIn);
    const span = begin(Kind.construct, undefined, currentCause());
    if (span) assign(span, undefined, definition);
    return span;
  } catch {
    return undefined;
  }
}

function endConstruction(span: Span, threw: boolean): void {
  const { record } = span;
  try {
    // The browser refuses a new element that comes back with attributes or children, and reports that itself.
    const refused =
      span.kind === Kind.construct && record && (hasAttributes(record.element) || hasChildNodes(record.element));
    end(span, threw, threw || refused ? expectException : undefined);
  } finally {
    if (record) record.constructing = false;
  }
}

export function recordConstruction(standIn: StandIn): Element {
  if (standIn.call.placeholder) return runPlaceholder(standIn);
  const outer = awaited;
  const span = beginConstruction(standIn);
  let threw = true;
  awaited = standIn;
  try {
    const element = construct(standIn.real, []);
    threw = false;
    return element;
  } finally {
    awaited = outer;
    if (span) guarded(() => endConstruction(span, threw));
  }
}

/** Only `createElement` and the document's parser make an element by running its constructor; they hand over a bare one. */
function classify(span: Span, element: Element): void {
  const given = span.name as Cause | '';
  const existed = given ? given !== 'createElement' : !!parentNode(element);
  span.kind = existed ? Kind.upgrade : Kind.construct;
  span.name = given || (existed ? 'insertion' : 'parser');
  if (span.row === NO_ROW) return;
  setNumber(span.row, Field.kind, span.kind);
  setText(span.row, Field.name, span.name);
}

function recordNew(record: ElementRecord): void {
  boundary.emit(record, Kind.construct);
  instant(Kind.construct, record, 'new', NO_VALUE, NO_VALUE, undefined, (span) => instantiated.emit(span));
}

export function recordInstantiation(element: Element, standIn: StandIn | undefined): void {
  try {
    if (!standIn) return;
    if (standIn.call.placeholder) return placeholderInstantiated(element, standIn);
    const span = currentSpan();
    const record = customRecord(element);
    if (awaited !== standIn) return recordNew(record);
    awaited = undefined;
    if (span?.kind !== Kind.construct || span.record) return;
    record.constructing = true;
    assign(span, record);
    classify(span, element);
    instantiated.emit(span);
  } catch {
    // Losing a piece of the recording is better than breaking the page.
  }
}

export function watchConstructors(): void {
  if (hook.options.fromLoad && !hook.standIns) installStandIns();
  if (hook.standIns) watchCauses();
}
