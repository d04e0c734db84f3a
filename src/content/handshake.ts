import { ASK_FOR_CHANNEL, OFFER_CHANNEL } from '../protocol/channel.ts';
import type { IsolatedGlobals } from '../protocol/injection.ts';

/** All that the isolated world does while no panel is open: it takes the hook's private channel. */
export function acceptChannel(): void {
  const globals = globalThis as IsolatedGlobals;
  const accept = (offer: Event): void => {
    offer.preventDefault();
    globals.channelOffer = offer as SubmitEvent;
    // A frame's initial empty document is complete from the start.
    globals.hookIsLate = document.readyState !== 'loading' && document.URL !== 'about:blank';
  };
  document.addEventListener(OFFER_CHANNEL, accept, { once: true });
  document.dispatchEvent(new Event(ASK_FOR_CHANNEL));
}
