import type { Channel } from '../../protocol/channel.ts';
import { watchContextMenu } from '../picker/context-target.ts';
import { servePicker } from '../picker/picker.ts';
import { startDrawing } from './drawing.ts';
import { stage } from './stage.ts';

export const isOverlayElement = (element: Element): boolean => element === stage?.host;

/** Returns a function that takes everything away again. */
export function startOverlay(channel: Channel): () => void {
  const stops = [startDrawing, servePicker, watchContextMenu].map((start) => start(channel));
  return () => {
    for (const stop of stops) stop();
  };
}
