import { Kind } from '../../protocol/events.ts';
import { apply } from '../ground/natives.ts';
import { Signal } from '../ground/signal.ts';
import type { AnyFunction, CallbackName, DefineCall } from '../hook/types.ts';
import { announce, definitionOfCall } from './definitions.ts';
import { customRecord } from './elements.ts';
import { expectException } from './exceptions.ts';
import { NO_VALUE } from './preview.ts';
import { begin, beginWith, end, type Span } from './spans.ts';

/** A callback has returned an object, as an async one does. Its span is still open. */
export const callbackReturned = new Signal<Span, object>();

function beginCallback(call: DefineCall, name: CallbackName, element: Element, args: unknown[]): Span | undefined {
  const definition = definitionOfCall(call);
  const record = customRecord(element, definition && announce(definition));
  // A polyfill's placeholder: the element is still waiting, or the real callback is wrapped too and comes next.
  if (!definition && record.definition?.wrapped !== call.callbacks) return undefined;
  switch (name) {
    case 'attributeChangedCallback':
      record.definition?.observed.add(args[0] as string);
      return beginWith(Kind.attribute, record, args[0] as string, args[1], args[2]);
    case 'connectedCallback':
      return begin(Kind.connected, record);
    case 'disconnectedCallback':
      return begin(Kind.disconnected, record);
    case 'connectedMoveCallback':
      return begin(Kind.moved, record);
    case 'adoptedCallback':
      return begin(Kind.adopted, record);
    default:
      return beginWith(Kind.form, record, name, NO_VALUE, args.length ? args[0] : NO_VALUE);
  }
}

export function recordCallback(
  call: DefineCall,
  name: CallbackName,
  callback: AnyFunction,
  element: Element,
  args: unknown[],
): unknown {
  let span: Span | undefined;
  let threw = true;
  try {
    span = beginCallback(call, name, element, args);
  } catch {
    // Losing a piece of the recording is better than breaking the page.
  }
  try {
    const result = apply(callback, element, args);
    threw = false;
    if (span && typeof result === 'object' && result) callbackReturned.emit(span, result);
    return result;
  } finally {
    end(span, threw, threw ? expectException : undefined);
  }
}
