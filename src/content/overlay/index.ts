import type { Channel } from '../../protocol/channel.ts';

export const isOverlayElement = (_element: Element): boolean => false;

/** Returns a function that takes everything away again. */
export function startOverlay(_channel: Channel): () => void {
  return () => {};
}
