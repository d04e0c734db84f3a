import {
  type AgentOptions,
  ASK_FOR_CHANNEL,
  HOOK_ANSWER,
  HOOK_COMMAND,
  OFFER_CHANNEL,
} from '../../protocol/channel.ts';
import { DOOR, PARCEL } from '../../protocol/injection.ts';
import { withBuiltIns } from './built-ins.ts';
import { domMember } from './members.ts';
import { apply, bare, defineProperty, deleteProperty, freeze, get, globals } from './natives.ts';
import type { Hook } from './types.ts';

type Agent = (hook: Hook) => void;

const dispatch = (target: EventTarget, event: Event): boolean =>
  apply(domMember('EventTarget', 'dispatchEvent')!.value, target, [event]) as boolean;

/** Whichever of the hook and the content script runs second completes the handover. */
function offerChannel(channel: HTMLElement): void {
  const offer = (): boolean =>
    dispatch(window, new SubmitEvent(OFFER_CHANNEL, { submitter: channel, cancelable: true }));
  if (offer()) EventTarget.prototype.addEventListener.call(window, ASK_FOR_CHANNEL, offer, { once: true });
}

/** Lets the bridge bring the agent in and start it. Until then this is one listener on a detached element. */
export function awaitAgent(hook: Hook): void {
  let agent: Agent | undefined;
  let offers: Agent[] = [];
  let doorIsOurs = false;

  // A frame's initial empty document is complete from the start.
  const isLate = document.readyState !== 'loading' && document.URL !== 'about:blank';

  function openDoor(): boolean {
    const door = bare({
      offer: (offered: Agent) => void (offers[offers.length] = offered),
      evaluate: (ticket: unknown, argument: unknown) => hook.tap?.evaluate(ticket, argument),
    });
    // It cannot be replaced, so the page can neither overhear the real agent's offer nor hold it back.
    return defineProperty(document, DOOR, bare({ value: freeze(door), configurable: false, writable: false }));
  }

  function obey(command: string): boolean {
    if (command === 'is-late') return isLate;
    if (command === 'collect-parcel') {
      agent = get(document, PARCEL) as Agent | undefined;
      deleteProperty(document, PARCEL);
    } else if (command === 'open-door') {
      offers = [];
      return (doorIsOurs ||= openDoor());
    } else if (command === 'close-door') {
      // The real agent has been offered by now. A second offer is the page's, and we cannot tell which is which.
      if (offers.length === 1) agent ??= offers[0];
    } else if (agent && !hook.tap) {
      hook.options = globals.JSON.parse(command.slice('start '.length)) as AgentOptions;
      agent(hook);
      return !!hook.tap;
    }
    return !!agent;
  }

  hook.channel.addEventListener(HOOK_COMMAND, (event) => {
    let detail = '';
    try {
      const command = apply(domMember('CustomEvent', 'detail')!.get!, event, []) as string;
      if (withBuiltIns(true, () => obey(command))) detail = 'yes';
    } catch {
      // The bridge tells the panel that the agent cannot run here.
    }
    dispatch(hook.channel, new globals.CustomEvent(HOOK_ANSWER, bare({ detail })));
  });
  offerChannel(hook.channel);
}
