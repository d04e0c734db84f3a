import { installHook } from '../page/hook/install.ts';
import { uncurry } from '../page/hook/natives.ts';
import { type Channel, OFFER_CHANNEL } from '../protocol/channel.ts';

// Taken before the page's scripts, so that neither its spies nor the agent's probes see the channel at work.
const { CustomEvent, SubmitEvent } = globalThis;
const adopt = uncurry(Document.prototype.adoptNode);
const dispatch = uncurry(EventTarget.prototype.dispatchEvent);
export const listen = uncurry(EventTarget.prototype.addEventListener);
const unlisten = uncurry(EventTarget.prototype.removeEventListener);

export interface HookChannel extends Channel {
  /** Readies it, and the hook, for the window's present document. False in a popup that is still being made. */
  connect(): boolean;
}

function eventsAreDelivered(): boolean {
  let heard = false;
  const probe = new EventTarget();
  listen(probe, 'probe', () => (heard = true));
  dispatch(probe, new CustomEvent('probe'));
  return heard;
}

/** Installs a hook, and takes the channel that it offers before an installed extension can. */
function channelOfNewHook(): HTMLElement | undefined {
  let element: HTMLElement | undefined;
  const accept = (offer: Event): void => {
    offer.preventDefault();
    offer.stopImmediatePropagation();
    element = (offer as SubmitEvent).submitter!;
  };
  listen(window, OFFER_CHANNEL, accept, { capture: true, once: true });
  installHook();
  return element;
}

export function openChannel(): HookChannel {
  let element: HTMLElement | undefined;
  function subscribe(type: string, hear: (event: Event) => void): () => void {
    listen(element!, type, hear);
    return () => unlisten(element!, type, hear);
  }
  return {
    connect() {
      if (!element && eventsAreDelivered()) element = channelOfNewHook();
      // In Chromium, an element of a document that has gone hears no events.
      return !!element && !!adopt(document, element);
    },
    send: (type, detail = '') => void dispatch(element!, new CustomEvent(type, { detail })),
    sendElement: (type, submitter) => void dispatch(element!, new SubmitEvent(type, { submitter })),
    on: (type, listener) => subscribe(type, (event) => listener((event as CustomEvent<string>).detail)),
    onElement: (type, listener) => subscribe(type, (event) => listener((event as SubmitEvent).submitter!)),
  };
}
