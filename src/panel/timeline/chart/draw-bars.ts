import type { FlameRow } from '../../../model/recording/flame-row.ts';
import type { Recording } from '../../../model/recording/recording.ts';
import { Kind } from '../../../protocol/events.ts';
import { cut, kindNameOf } from '../event-parts.tsx';
import type { Palette } from './palette.ts';
import { BAR_HEIGHT, microsPerPixel, MIN_BAR_WIDTH, rowTop, type Scene, xOf } from './scene.ts';

const MIN_LABEL_WIDTH = 30;
const FILTERED_OUT_ALPHA = 0.22;

export function describeEvent(recording: Recording, event: number): string {
  const { events } = recording;
  const parts = [
    recording.definitionOf(event)?.name,
    events.isWasted(event) && 'wasted',
    kindNameOf(events, event),
    events.name(event),
  ];
  return cut(parts.filter(Boolean).join(' '));
}

/** Cut to just beyond the canvas, since a deep zoom gives coordinates that it cannot draw. */
export function barEdges(scene: Scene, event: number): [left: number, right: number] {
  const { events } = scene.all.recording;
  const left = Math.max(-2 * MIN_BAR_WIDTH, Math.floor(xOf(scene, events.start(event))));
  const right = Math.min(scene.width + MIN_BAR_WIDTH, Math.floor(xOf(scene, events.finish(event))));
  return [left, Math.max(right, left + MIN_BAR_WIDTH)];
}

function drawRow(context: CanvasRenderingContext2D, scene: Scene, palette: Palette, row: FlameRow, y: number): void {
  const { recording } = scene.all;
  row.sample(scene.view, MIN_BAR_WIDTH * microsPerPixel(scene), (event) => {
    const [left, right] = barEdges(scene, event);
    // A wide bar leaves a gap, which sets it off from the next.
    const width = right - left > 2 * MIN_BAR_WIDTH ? right - left - 1 : right - left;
    context.fillStyle = palette.kinds[recording.events.kind(event)]!;
    context.fillRect(left, y, width, BAR_HEIGHT - 1);
    // It has no duration, and would be lost beside the events that it starts. So it reaches into the lane's title.
    if (recording.events.kind(event) === Kind.interaction) context.fill(new Path2D(`M${left - 3} ${y - 6}h8l-4 7z`));
    if (width < MIN_LABEL_WIDTH) return;
    context.save();
    context.beginPath();
    context.rect(left, y, width - 2, BAR_HEIGHT);
    context.clip();
    context.fillStyle = palette.barText;
    context.fillText(describeEvent(recording, event), Math.max(0, left) + 3, y + BAR_HEIGHT / 2);
    context.restore();
  });
}

/** Events that the filter hides stay as a faint background to those that pass. */
export function drawBars(context: CanvasRenderingContext2D, scene: Scene, palette: Palette): void {
  for (const index of new Set([scene.all, scene.matching])) {
    context.globalAlpha = index === scene.matching ? 1 : FILTERED_OUT_ALPHA;
    for (const lane of scene.lanes) {
      index.lanes.get(lane.key)?.forEach((row, depth) => {
        const y = rowTop(scene, lane, depth);
        if (row && y > 0 && y < scene.height) drawRow(context, scene, palette, row, y);
      });
    }
  }
}
