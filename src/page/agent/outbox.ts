import { ToBridge } from '../../protocol/channel.ts';
import type { AgentMessage } from '../../protocol/messages.ts';
import { channel } from './channel.ts';

let awake = false;

/** Asks for a flush soon. Cheap when one is due already. */
export function requestFlush(): void {
  if (awake) return;
  awake = true;
  channel.send(ToBridge.wake);
}

/** Ends a flush. With work left over, the next follows as soon as the page and the panel have had their turn. */
export function flushed(workLeft: boolean): void {
  awake = workLeft;
  if (workLeft) channel.send(ToBridge.wake, 'now');
}

export function send(message: AgentMessage): void {
  hook.withBuiltIns(true, () => channel.send(ToBridge.message, JSON.stringify(message)));
}
