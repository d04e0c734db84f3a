import { Kind } from '../../protocol/events.ts';
import { parentNode } from '../ground/dom.ts';
import { guarded } from '../ground/lifetime.ts';
import { construct } from '../ground/natives.ts';
import type { StandIn } from '../hook/types.ts';
import { currentCause } from './causes.ts';
import { customRecord } from './elements.ts';
import { constructorFailed } from './exceptions.ts';
import { type Attempt, overhearConstructor } from './polyfill-entries.ts';

// The scoped-registry polyfill registers a placeholder, whose constructor runs the real one and then its attribute
// callbacks. That is no event, but its failure is the class's.

interface Forwarding extends Attempt {
  standIn: StandIn;
  element: Element | undefined;
  existed: boolean;
}

let current: Forwarding | undefined;

export function placeholderInstantiated(element: Element, standIn: StandIn): void {
  // The polyfill also comes this way for `new`.
  if (current?.standIn !== standIn || current.element) return;
  current.element = element;
  current.existed ||= !!parentNode(element);
}

function reportFailure({ element, existed, returned, thrown }: Forwarding): void {
  const record = element && !returned ? customRecord(element) : undefined;
  if (record?.definition) constructorFailed(existed ? Kind.upgrade : Kind.construct, record, thrown);
}

export function runPlaceholder(standIn: StandIn): Element {
  const outer = current;
  const cause = currentCause();
  const existed = !!cause && cause !== 'createElement';
  const forwarding: Forwarding = { standIn, element: undefined, existed, returned: false, thrown: undefined };
  let restore: (() => void) | undefined;
  let threw = true;
  guarded(() => (restore = overhearConstructor(standIn.call.name as string, forwarding)));
  current = forwarding;
  try {
    const element = construct(standIn.real, []);
    threw = false;
    return element;
  } finally {
    current = outer;
    if (restore) guarded(restore);
    if (threw) guarded(() => reportFailure(forwarding));
  }
}
