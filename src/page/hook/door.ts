import {
  type AgentOptions,
  ASK_FOR_CHANNEL,
  HOOK_ANSWER,
  HOOK_COMMAND,
  OFFER_CHANNEL,
} from '../../protocol/channel.ts';
import { DOOR, PARCEL } from '../../protocol/injection.ts';
import { withBuiltIns } from './built-ins.ts';
import { apply, bare, defineProperty, deleteProperty, domMembers, get, globals } from './natives.ts';
import type { Hook } from './types.ts';

type Agent = (hook: Hook) => void;

/** Whichever of the hook and the content script runs second completes the handover. */
function offerChannel(channel: HTMLElement): void {
  const offer = (): boolean =>
    document.dispatchEvent(new SubmitEvent(OFFER_CHANNEL, { submitter: channel, cancelable: true }));
  if (offer()) document.addEventListener(ASK_FOR_CHANNEL, offer, { once: true });
}

/** Lets the bridge bring the agent in and start it. Until then this is one listener on a detached element. */
export function awaitAgent(hook: Hook): void {
  let agent: Agent | undefined;
  let offers: Agent[] = [];
  let doorIsOurs = false;

  const door = bare({
    offer: (offered: Agent) => void (offers[offers.length] = offered),
    evaluate: (ticket: unknown, argument: unknown) => hook.tap?.evaluate(ticket, argument),
  });
  Object.freeze(door);

  function obey(command: string): boolean {
    if (command === 'collect-parcel') {
      agent = get(document, PARCEL) as Agent | undefined;
      deleteProperty(document, PARCEL);
    } else if (command === 'open-door') {
      offers = [];
      // It cannot be replaced, so the page can neither overhear the real agent's offer nor hold it back.
      return (doorIsOurs ||= defineProperty(
        document,
        DOOR,
        bare({ value: door, configurable: false, writable: false }),
      ));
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
      const command = apply(domMembers['CustomEvent.detail']!.get!, event, []) as string;
      if (withBuiltIns(true, () => obey(command))) detail = 'yes';
    } catch {
      // The bridge tells the panel that the agent cannot run here.
    }
    const answer = new globals.CustomEvent(HOOK_ANSWER, bare({ detail }));
    apply(domMembers['EventTarget.dispatchEvent']!.value, hook.channel, [answer]);
  });
  offerChannel(hook.channel);
}
