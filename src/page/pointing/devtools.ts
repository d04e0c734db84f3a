import { DOOR } from '../../protocol/injection.ts';
import { answer } from '../ground/calls.ts';
import { FromOverlay, ToOverlay } from '../../protocol/overlay.ts';
import { channel } from '../ground/channel.ts';
import { documentUrl, getter, isInDocument, localName, method } from '../ground/dom.ts';
import { bare, isObject, ownValue } from '../ground/natives.ts';
import { issueTicket } from '../ground/tickets.ts';
import { definitions } from '../record/definitions.ts';
import { asPage } from '../record/spans.ts';
import { parentCanReach } from '../tree/calls.ts';
import { firstRenderedIn } from './boxes.ts';
import { chooseNode } from './chosen-node.ts';
import { announceNearest, placedElement } from './elements.ts';

const iframeDocument = getter<Element, Document | null>('HTMLIFrameElement.contentDocument');
const frameDocument = getter<Element, Document | null>('HTMLFrameElement.contentDocument');
const scrollIntoView = method<(element: Element, options: ScrollIntoViewOptions) => void>('Element.scrollIntoView');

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

let lastSelections: (WeakRef<object> | undefined)[] = [];

/**
 * Takes `$0` to `$4`, and gives the id of the custom element around `$0` (0 for none) if that is a new selection in this
 * document. Chrome keeps a `$0` for each process, so an old one lingers here when the user selects in another.
 */
function readSelection(argument: unknown): number | null {
  const selections = (argument as unknown[]).map((node) => (isObject(node) ? node : undefined));
  const isNew = selections.some((node, i) => node !== lastSelections[i]?.deref());
  lastSelections = selections.map((node) => node && new WeakRef(node));
  const node = selections[0] as Node | undefined;
  if (!isNew || !node || !isInDocument(node)) return null;
  chooseNode(node);
  return announceNearest(node)?.id ?? 0;
}

function contextMenuTarget(): number {
  let id = 0;
  const unsubscribe = channel.onElement(FromOverlay.contextTarget, (element) => {
    id = announceNearest(element)?.id ?? 0;
  });
  channel.send(ToOverlay.askContextTarget);
  unsubscribe();
  return id;
}

export function answerDevtoolsCalls(): void {
  answer('contextMenuTarget', contextMenuTarget);

  answer('awaitSelection', ({ ticket }) => {
    issueTicket(ticket, readSelection);
    return null;
  });

  answer('offerElement', ({ ticket, element }) => {
    offerToDevtools(ticket, placedElement(element));
    return null;
  });

  answer('offerClass', ({ ticket, definition }) => {
    const type = definitions[definition - 1]?.class;
    if (typeof type !== 'function') throw new Error('This definition has no class.');
    offerToDevtools(ticket, type);
    return null;
  });

  answer('scrollIntoView', ({ element }) => {
    const rendered = firstRenderedIn(placedElement(element));
    if (!rendered) throw new Error('The element is not rendered, so there is nowhere to scroll to.');
    scrollIntoView(rendered, bare({ block: 'center', inline: 'nearest', behavior: 'instant' }));
    return null;
  });

  answer('describeDoor', ({ ticket }) => ({
    isOurs: doorIsOurs(ticket),
    parentCanReach: parentCanReach(),
    hidesInspect: 'inspect' in window,
    url: documentUrl(document),
  }));

  answer('offerFrame', ({ ticket, element }) => {
    const holder = placedElement(element);
    offerToDevtools(ticket, localName(holder) === 'iframe' ? iframeDocument(holder) : frameDocument(holder));
    return null;
  });
}
