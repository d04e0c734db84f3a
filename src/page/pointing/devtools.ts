import { DOOR } from '../../protocol/injection.ts';
import { answer } from '../agent/commands.ts';
import { getter, localName } from '../agent/dom.ts';
import { getOwnPropertyDescriptor, isObject, ownValue, uncurry } from '../agent/natives.ts';
import { issueTicket } from '../agent/tickets.ts';
import { asPage } from '../record/spans.ts';
import { placedElement } from './elements.ts';

const documentUrl = getter<Document, string>('Document.URL');
const iframeDocument = getter<Element, Document | null>('HTMLIFrameElement.contentDocument');
const frameDocument = getter<Element, Document | null>('HTMLFrameElement.contentDocument');
const frameElement = uncurry(getOwnPropertyDescriptor(window, 'frameElement')?.get ?? (() => null));

/** Hands any value to DevTools. The ticket comes from the panel's `inspectValue`, which then redeems it. */
export function offerToDevtools(ticket: string, value: unknown): void {
  // A ticket that is never redeemed must not keep the value alive.
  const held = isObject(value) ? new WeakRef(value) : { deref: () => value };
  issueTicket(ticket, () => held.deref());
}

/** A page that took the door's name first would be given our tickets. Only the real door can redeem one. */
function doorIsOurs(probe: string): boolean {
  const door = ownValue(document, DOOR);
  const evaluate = isObject(door) && ownValue(door, 'evaluate');
  let redeemed = false;
  issueTicket(probe, () => (redeemed = true));
  if (typeof evaluate === 'function') asPage(() => evaluate(probe));
  return redeemed;
}

export function answerDevtoolsCalls(): void {
  answer('describeDoor', ({ ticket }) => ({
    isOurs: doorIsOurs(ticket),
    parentCanReach: !!frameElement(window),
    hidesInspect: 'inspect' in window,
    url: documentUrl(document),
  }));

  answer('offerFrame', ({ ticket, element }) => {
    const holder = placedElement(element);
    offerToDevtools(ticket, localName(holder) === 'iframe' ? iframeDocument(holder) : frameDocument(holder));
    return null;
  });
}
