import { eventType } from '../../ground/dom.ts';
import { ownValue, SafeMap, SafeWeakMap, SafeWeakSet } from '../../ground/natives.ts';
import { knownRecord } from '../../record/elements.ts';
import { hostAround } from '../nodes.ts';

// The Web Components Community Group's context protocol: a consumer dispatches `context-request`, and the provider that
// answers stops the event.

const MOST_CONTEXTS = 100;

/** For each consumer: the provider of each context key, or undefined where nobody took the request. */
const requests = new SafeWeakMap<object, Map<unknown, WeakRef<EventTarget> | undefined>>();
const providers = new SafeWeakSet<object>();

export function noteContextRequest(target: Node, event: Event, stoppedAt: EventTarget | undefined): void {
  if (eventType(event) !== 'context-request') return;
  const consumer = knownRecord(target) ? target : hostAround(target);
  if (!consumer) return;
  const known = requests.get(consumer) ?? new SafeMap<unknown, WeakRef<EventTarget> | undefined>();
  const key = ownValue(event, 'context');
  if (known.size < MOST_CONTEXTS || known.has(key)) known.set(key, stoppedAt && new WeakRef(stoppedAt));
  requests.set(consumer, known);
  if (stoppedAt) providers.add(stoppedAt);
}

export const requestsOf = (element: Element): Map<unknown, WeakRef<EventTarget> | undefined> | undefined =>
  requests.get(element);

export const hasProvided = (element: Element): boolean => providers.has(element);
export const hasContexts = (element: Element): boolean => requests.has(element) || providers.has(element);
