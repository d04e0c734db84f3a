import { formatTime } from '../../../model/profile/format-duration.ts';
import type { TimeRange } from '../../../model/recording/recorded-event.ts';
import type { Micros } from '../../../protocol/events.ts';
import { cut } from '../event-parts.tsx';
import { barEdges, drawBars } from './draw-bars.ts';
import type { Palette } from './palette.ts';
import { BAR_HEIGHT, barTop, type Lane, microsPerPixel, RULER_HEIGHT, type Scene, TITLE_HEIGHT, xOf } from './scene.ts';
import { roundStep } from './viewport.ts';

const TICK_SPACING = 90;

/** What the user has chosen in the chart. */
export interface Marks {
  event: number;
  cursor: Micros | undefined;
  range: TimeRange | null;
}

type Context = CanvasRenderingContext2D;

function ticksOf(scene: Scene): { x: number; label: string }[] {
  const step = roundStep(TICK_SPACING * microsPerPixel(scene));
  const first = Math.ceil(Math.max(0, scene.view.from) / step);
  return Array.from({ length: Math.ceil(scene.width / TICK_SPACING) }, (_, i) => ({
    x: Math.floor(xOf(scene, (first + i) * step)),
    label: formatTime((first + i) * step, step),
  }));
}

/** The text, or as much of it as fits before an ellipsis. Empty if that would say nothing. */
function fitted(context: Context, text: string, room: number): string {
  const { width } = context.measureText(text);
  if (width <= room) return text;
  for (let length = Math.floor((text.length * room) / width); length > 3; length--) {
    const start = `${text.slice(0, length)}…`;
    if (context.measureText(start).width <= room) return start;
  }
  return '';
}

function drawLane(context: Context, scene: Scene, palette: Palette, { document, top, height }: Lane): void {
  const y = top - scene.scrollTop;
  if (y > scene.height || y + height < 0) return;
  const label = (text: string, x: number, color: string): void => {
    context.fillStyle = palette.background;
    context.fillRect(x, y + 1, context.measureText(text).width + 6, TITLE_HEIGHT - 2);
    context.fillStyle = color;
    context.fillText(text, x + 3, y + TITLE_HEIGHT / 2);
  };
  context.fillStyle = palette.grid;
  context.fillRect(0, y + height - 1, scene.width, 1);
  // The stretch that the markers' labels take. The title gets the wider side of it.
  let [from, to] = [scene.width, 0];
  // The two are often close together, so their labels stand on opposite sides.
  for (const [text, time, color, onLeft] of [
    ['DCL', document?.status?.domContentLoaded, palette.accent, true],
    ['Load', document?.status?.load, palette.error, false],
  ] as const) {
    if (!document || typeof time !== 'number') continue;
    const x = Math.floor(xOf(scene, document.offset + time));
    const width = context.measureText(text).width + 6;
    if (x < 0 || x > scene.width) continue;
    const left = Math.max(
      to,
      onLeft ? Math.min(x - width, scene.width - 2.2 * width) : Math.min(x, scene.width - width),
    );
    label(text, left, color);
    context.fillRect(x, y + TITLE_HEIGHT, 1, height - TITLE_HEIGHT);
    [from, to] = [Math.min(from, left), left + width];
  }
  const title = document
    ? `${document.frameId ? 'Frame' : 'Page'} ${cut(document.url.replace(/^https?:\/\//, ''))}`
    : 'Other frames';
  const [left, room] = from >= scene.width - to ? [0, from] : [to, scene.width - to];
  const shown = fitted(context, title, room - 6);
  if (shown) label(shown, left, palette.text);
}

function drawMarks(context: Context, scene: Scene, palette: Palette, { cursor, range }: Marks): void {
  const clamp = (time: Micros): number => Math.round(Math.max(-9, Math.min(scene.width + 9, xOf(scene, time))));
  context.fillStyle = palette.accent;
  if (range) {
    const [left, right] = [clamp(range.from), clamp(range.to)];
    for (const x of [left, right]) context.fillRect(x, 0, 1, scene.height);
    context.globalAlpha = 0.14;
    context.fillRect(left, 0, right - left, scene.height);
    context.globalAlpha = 1;
  }
  if (cursor === undefined) return;
  const x = clamp(cursor);
  context.fillRect(x, RULER_HEIGHT, 1, scene.height);
  context.fill(new Path2D(`M${x - 4.5} ${RULER_HEIGHT - 6}h10l-5 7z`));
}

export function drawChart(context: Context, scene: Scene, palette: Palette, marks: Marks): void {
  const { width, height } = scene;
  const ticks = ticksOf(scene);
  context.font = palette.font;
  context.textBaseline = 'middle';
  context.clearRect(0, 0, width, height);
  context.fillStyle = palette.grid;
  for (const { x } of ticks) context.fillRect(x, 0, 1, height);
  for (const lane of scene.lanes) drawLane(context, scene, palette, lane);
  drawBars(context, scene, palette);

  const selectedTop = barTop(scene, marks.event);
  if (selectedTop !== undefined) {
    const [left, right] = barEdges(scene, marks.event);
    context.strokeStyle = palette.accent;
    context.lineWidth = 2;
    context.strokeRect(left - 1, selectedTop, right - left + 1, BAR_HEIGHT - 1);
  }

  context.clearRect(0, 0, width, RULER_HEIGHT);
  context.fillStyle = palette.grid;
  context.fillRect(0, RULER_HEIGHT - 1, width, 1);
  for (const { x } of ticks) context.fillRect(x, 0, 1, RULER_HEIGHT);
  context.fillStyle = palette.text;
  for (const { x, label } of ticks) {
    if (x + 4 + context.measureText(label).width <= width) context.fillText(label, x + 4, RULER_HEIGHT / 2);
  }
  drawMarks(context, scene, palette, marks);
}
