import type { TimeRange } from '../../../model/recording/recorded-event.ts';
import type { Micros } from '../../../protocol/events.ts';
import { selectEvent, zoomToEvent } from '../links.ts';
import { moment, selectedEvent, selectedRange, zoomedRange } from '../timeline-state.ts';
import { eventAt, microsPerPixel, RULER_HEIGHT, type Scene, timeAt } from './scene.ts';
import { confine, pan, spanOf, wholeRange, zoom } from './viewport.ts';

const DRAG_THRESHOLD = 4;
const PIXELS_PER_LINE = 20;
const ZOOM_PER_PIXEL = 1.003;

export const CHART_HELP = [
  'Wheel, or W and S: zoom. 0: show all.',
  'Shift+drag, or A and D: pan.',
  'Drag, or [ and ] at the cursor: select a range.',
  'Drag on the ruler, or ← and →: scrub.',
  'Double-click an event, or Enter: zoom to it.',
].join('\n');

function show(scene: Scene, view: TimeRange): void {
  zoomedRange.value = confine(view, wholeRange(scene.all));
}

function selectRange(a: Micros, b: Micros): void {
  selectedRange.value = { from: Math.round(Math.min(a, b)), to: Math.round(Math.max(a, b)) };
}

function scrubTo(time: Micros): void {
  moment.value = { time: Math.max(0, Math.round(time)) };
}

export function zoomAtCursor(scene: Scene, factor: number): void {
  const { from, to } = scene.view;
  const cursor = moment.value?.time ?? -Infinity;
  show(scene, zoom(scene.view, cursor >= from && cursor <= to ? cursor : (from + to) / 2, factor));
}

export function onWheel(scene: Scene, event: WheelEvent, scroller: HTMLElement): void {
  event.preventDefault();
  const scale = event.deltaMode ? PIXELS_PER_LINE : 1;
  const [x, y] = [event.deltaX * scale, event.deltaY * scale];
  if (event.shiftKey) scroller.scrollTop += y || x;
  else if (Math.abs(x) > Math.abs(y)) show(scene, pan(scene.view, x * microsPerPixel(scene)));
  else show(scene, zoom(scene.view, timeAt(scene, event.offsetX), ZOOM_PER_PIXEL ** y));
}

/** What one press of a pointer does as it moves, and when it ends. */
export interface Drag {
  move(scene: Scene, x: number): void;
  end(scene: Scene): void;
}

export function startDrag(pressed: Scene, { offsetX, offsetY, shiftKey, button }: PointerEvent): Drag {
  const pressedTime = timeAt(pressed, offsetX);
  const pans = shiftKey || button === 1;
  let moved = false;
  return {
    move(scene, x) {
      moved ||= Math.abs(x - offsetX) >= DRAG_THRESHOLD;
      const time = timeAt(scene, Math.max(0, Math.min(scene.width, x)));
      if (pans) show(scene, pan(pressed.view, (offsetX - x) * microsPerPixel(pressed)));
      else if (offsetY < RULER_HEIGHT) scrubTo(time);
      else if (moved) selectRange(pressedTime, time);
    },
    end(scene) {
      if (moved || pans) return;
      const event = eventAt(scene, offsetX, offsetY);
      if (event >= 0) return selectEvent(event);
      scrubTo(pressedTime);
      if (offsetY >= RULER_HEIGHT) selectedRange.value = null;
    },
  };
}

/** Moves the cursor to the start of the next or previous event that passes the filter. */
function step(scene: Scene, direction: 1 | -1): void {
  const { order } = scene.matching;
  const time = moment.value?.time ?? -1;
  const position = direction > 0 ? order.search(Math.floor(time) + 1) : order.search(time) - 1;
  if (position < 0 || position >= order.length) return;
  const next = order.startAt(position);
  scrubTo(next);
  const { from, to } = scene.view;
  if (next < from || next > to) show(scene, pan(scene.view, next - (from + to) / 2));
}

export function onKeyDown(scene: Scene, event: KeyboardEvent): void {
  const { view } = scene;
  const cursor = moment.value?.time ?? view.from;
  const range = selectedRange.value;
  const actions: Record<string, (() => void) | null> = {
    w: () => zoomAtCursor(scene, 2 / 3),
    s: () => zoomAtCursor(scene, 3 / 2),
    a: () => show(scene, pan(view, -spanOf(view) / 8)),
    d: () => show(scene, pan(view, spanOf(view) / 8)),
    0: () => (zoomedRange.value = null),
    '[': () => selectRange(cursor, range?.to ?? view.to),
    ']': () => selectRange(range?.from ?? view.from, cursor),
    arrowleft: () => step(scene, -1),
    arrowright: () => step(scene, 1),
    enter: () => zoomToEvent(selectedEvent.value),
    escape: range && (() => (selectedRange.value = null)),
  };
  const action = actions[event.key.toLowerCase()];
  // AltGr, which some layouts need for brackets, reads as Ctrl+Alt.
  if (!action || event.metaKey || (event.ctrlKey && !event.altKey)) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}
