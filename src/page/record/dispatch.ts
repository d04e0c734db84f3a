import { Kind } from '../../protocol/events.ts';
import { eventDetail, eventType, getRootNode, hostOf, isNode } from '../ground/dom.ts';
import { apply, isPrototypeOf } from '../ground/natives.ts';
import { metered } from '../ground/meter.ts';
import { intercept } from '../ground/patch.ts';
import { Signal } from '../ground/signal.ts';
import { type ElementRecord, recordOfInstance } from './elements.ts';
import { NO_ROW } from './event-buffer.ts';
import { NO_VALUE } from './preview.ts';
import { beginWith, end, type Span } from './spans.ts';

/** Comes before the span of a recorded dispatch begins, so that our own work is not timed with it. */
export const beforeDispatch = new Signal<Node, Event>();
/** Follows each `beforeDispatch`, after the span has ended. Gives the span's row, which is still valid. */
export const afterDispatch = new Signal<Event, number>();

const customEventPrototype = CustomEvent.prototype;

/** The target itself, or else the element in whose shadow tree it is. */
function dispatcher(target: Node): ElementRecord | undefined {
  return recordOfInstance(target) ?? recordOfInstance(hostOf(getRootNode(target)));
}

function recordedSender(target: unknown, event: Event): ElementRecord | undefined {
  try {
    return isNode(target) && typeof eventType(event) === 'string' ? dispatcher(target) : undefined;
  } catch {
    return undefined;
  }
}

function beginDispatch(record: ElementRecord, event: Event): Span | undefined {
  try {
    const detail = isPrototypeOf(customEventPrototype, event) ? eventDetail(event as CustomEvent) : null;
    return beginWith(Kind.dispatch, record, eventType(event), NO_VALUE, detail ?? NO_VALUE);
  } catch {
    // It only has a custom event's prototype.
    return undefined;
  }
}

/** Undefined if it is not an element's dispatch. */
const start = metered((target: unknown, event: Event): { span: Span | undefined } | undefined => {
  const record = recordedSender(target, event);
  if (!record) return undefined;
  beforeDispatch.emit(target as Node, event);
  return { span: beginDispatch(record, event) };
});

const finish = metered((span: Span | undefined, event: Event): void => {
  const row = span ? span.row : NO_ROW;
  end(span);
  afterDispatch.emit(event, row);
});

export function recordDispatches(): void {
  intercept(EventTarget.prototype, 'dispatchEvent', 'value', (dispatchEvent, target, args) => {
    const started = start(target, args[0] as Event);
    try {
      return apply(dispatchEvent, target, args);
    } finally {
      if (started) finish(started.span, args[0] as Event);
    }
  });
}
