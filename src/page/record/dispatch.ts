import { Kind } from '../../protocol/events.ts';
import { eventDetail, eventType, getRootNode, hostOf, isNode } from '../ground/dom.ts';
import { apply, isPrototypeOf } from '../ground/natives.ts';
import { intercept } from '../ground/patch.ts';
import { Signal } from '../ground/signal.ts';
import { type ElementRecord, recordOfInstance } from './elements.ts';
import { NO_VALUE } from './preview.ts';
import { beginWith, end, type Span } from './spans.ts';

/** The page is about to dispatch an event on a node. If it is recorded, its span is the current one. */
export const dispatching = new Signal<Node, Event>();

const customEventPrototype = CustomEvent.prototype;

/** The target itself, or else the element in whose shadow tree it is. */
function dispatcher(target: Node): ElementRecord | undefined {
  return recordOfInstance(target) ?? recordOfInstance(hostOf(getRootNode(target)));
}

function beginDispatch(target: unknown, event: Event): Span | undefined {
  try {
    if (!isNode(target)) return undefined;
    const type = eventType(event);
    const record = dispatcher(target);
    const detail =
      record && isPrototypeOf(customEventPrototype, event) ? (eventDetail(event as CustomEvent) ?? NO_VALUE) : NO_VALUE;
    const span = record && beginWith(Kind.dispatch, record, type, NO_VALUE, detail);
    dispatching.emit(target, event);
    return span;
  } catch {
    // It is no event, as the browser is about to say.
    return undefined;
  }
}

export function recordDispatches(): void {
  intercept(EventTarget.prototype, 'dispatchEvent', 'value', (dispatchEvent, target, args) => {
    const span = beginDispatch(target, args[0] as Event);
    try {
      return apply(dispatchEvent, target, args);
    } finally {
      end(span);
    }
  });
}
