import { ASK_FOR_CHANNEL, OFFER_CHANNEL } from '../protocol/channel.ts';
import type { IsolatedGlobals } from '../protocol/injection.ts';

/**
 * All that the isolated world does while no panel is open: it takes the hook's private channel. It leaves `document`
 * alone, whose first use would have every frame set up that large interface in this world too.
 */
export function acceptChannel(): void {
  const accept = (offer: Event): void => {
    offer.preventDefault();
    (globalThis as IsolatedGlobals).channelOffer = offer as SubmitEvent;
  };
  window.addEventListener(OFFER_CHANNEL, accept, { once: true });
  window.dispatchEvent(new Event(ASK_FOR_CHANNEL));
}
