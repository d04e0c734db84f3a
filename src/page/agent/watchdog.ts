import { ToAgent, ToBridge } from '../../protocol/channel.ts';
import { channel } from '../ground/channel.ts';
import { after, stop } from '../ground/lifetime.ts';

const CHECK_MS = 2000;

/** When the extension is updated or removed, Firefox ends the bridge with no chance to say `stop`. */
export function stopWithBridge(): void {
  let present = false;
  function check(): void {
    present = false;
    channel.send(ToBridge.anyoneThere);
    if (present) after(CHECK_MS, check);
    else stop();
  }
  channel.on(ToAgent.present, () => (present = true));
  channel.on(ToAgent.stop, stop);
  after(CHECK_MS, check);
}
