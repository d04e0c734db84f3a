import type { Channel } from '../../protocol/channel.ts';
import {
  type Flash,
  FromOverlay,
  MOST_FLASHES,
  MOST_OUTLINED_NODES,
  MOST_REGIONS,
  type Outline,
  type Region,
  ToOverlay,
} from '../../protocol/overlay.ts';
import { stage, type Stage, withStage } from './stage.ts';

function paint(on: Stage, outline: Outline | null, flashes: Flash[], regions: Region[]): void {
  const { parts } = on;
  on.show(parts.flashes, flashes.length > 0);
  on.show(parts.regions, regions.length > 0);
  on.show(parts.outline, !!outline);
  on.show(parts.label, !!outline);
  if (flashes.length) parts.flashes.draw(flashes.slice(0, MOST_FLASHES));
  if (regions.length) parts.regions.draw(regions.slice(0, MOST_REGIONS));
  if (!outline) return;
  parts.outline.draw(outline.boxes.slice(0, MOST_OUTLINED_NODES));
  parts.label.setAttribute('name', outline.label);
  parts.label.setAttribute('detail', outline.detail);
  parts.label.pointAt(outline.boxes[0] ?? [0, 0, 0, 0]);
}

/** Draws what the agent sends, and while there is any, asks it again before each frame. Returns a function that ends it. */
export function startDrawing(channel: Channel): () => void {
  let outline: Outline | null = null;
  let flashes: Flash[] = [];
  let regions: Region[] = [];
  let frame: number | undefined;
  let measuring = false;

  function draw(): void {
    const isEmpty = !outline && !flashes.length && !regions.length;
    if (measuring || (isEmpty && !stage)) return;
    if (!isEmpty) frame ??= requestAnimationFrame(follow);
    withStage((on) => paint(on, outline, flashes, regions));
  }

  function follow(): void {
    frame = undefined;
    measuring = true;
    channel.send(FromOverlay.measure);
    measuring = false;
    draw();
  }

  const subscriptions = [
    channel.on(ToOverlay.outline, (json) => {
      outline = JSON.parse(json) as Outline | null;
      draw();
    }),
    channel.on(ToOverlay.flashes, (json) => {
      flashes = JSON.parse(json) as Flash[];
      draw();
    }),
    channel.on(ToOverlay.regions, (json) => {
      regions = JSON.parse(json) as Region[];
      draw();
    }),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    outline = null;
    flashes = [];
    regions = [];
    draw();
  };
}
