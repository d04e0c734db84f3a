import { type Channel, ToBridge } from '../../protocol/channel.ts';
import { FromOverlay, ToOverlay } from '../../protocol/overlay.ts';
import { elementAt, nearestForAgent } from './hit-test.ts';

const SECONDARY_BUTTON = 2;

/** Remembers what the user opens context menus on, since the menu's API names only the frame. */
export function watchContextMenu(channel: Channel): () => void {
  let target: WeakRef<Element> | undefined;

  function note(event: MouseEvent): void {
    if (!event.isTrusted || (event.type === 'pointerdown' && event.button !== SECONDARY_BUTTON)) return;
    const element = elementAt(event);
    target = element && new WeakRef(element);
  }

  // A disabled control may get no `contextmenu` event.
  const listen = (change: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of ['contextmenu', 'pointerdown']) window[change](type, note as EventListener, true);
  };
  listen('addEventListener');
  const subscriptions = [
    channel.on(ToBridge.reopened, () => listen('addEventListener')),
    channel.on(ToOverlay.askContextTarget, () => {
      const element = nearestForAgent(target?.deref());
      if (element) channel.sendElement(FromOverlay.contextTarget, element);
    }),
  ];
  return () => {
    listen('removeEventListener');
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
