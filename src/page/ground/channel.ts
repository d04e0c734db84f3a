import type { Channel } from '../../protocol/channel.ts';
import { addEventListener, dispatchEvent, eventDetail, getter, removeEventListener } from './dom.ts';
import { guarded, stopping } from './lifetime.ts';
import { bare } from './natives.ts';

const { CustomEvent, SubmitEvent } = hook.globals;
const submitter = getter<SubmitEvent, HTMLElement>('SubmitEvent.submitter');

function subscribe<Type extends Event>(type: string, listener: (event: Type) => void): () => void {
  const safe = (event: Type): void => guarded(() => hook.withBuiltIns(true, () => listener(event)));
  const remove = (): void => removeEventListener(hook.channel, type, safe);
  addEventListener(hook.channel, type, safe);
  stopping.on(remove);
  return remove;
}

/** The agent's end. Its listeners run with the original built-ins, and go when the agent stops. */
export const channel: Channel = {
  send: (type, detail = '') => void dispatchEvent(hook.channel, new CustomEvent(type, bare({ detail }))),
  sendElement: (type, element) => void dispatchEvent(hook.channel, new SubmitEvent(type, bare({ submitter: element }))),
  on: (type, listener) => subscribe(type, (event: CustomEvent) => listener(eventDetail(event) as string)),
  onElement: (type, listener) => subscribe(type, (event: SubmitEvent) => listener(submitter(event))),
};
