import type { RecordedDocument } from '../../../model/recording/recorded-document.ts';
import type { TimeRange } from '../../../model/recording/recorded-event.ts';
import type { TimelineIndex } from '../../../model/recording/timeline-index.ts';
import type { Micros } from '../../../protocol/events.ts';
import { spanOf } from './viewport.ts';

export const RULER_HEIGHT = 20;
export const TITLE_HEIGHT = 18;
export const BAR_HEIGHT = 17;
/** Also the width of the steps in which crowded events are sampled. */
export const MIN_BAR_WIDTH = 2;
const LANE_GAP = 4;

export interface Lane {
  key: number;
  /** Undefined for the lane that many documents share. */
  document: RecordedDocument | undefined;
  /** From the top of the chart's content, ruler included. */
  top: number;
  height: number;
}

/** Lanes in the order in which their documents began to load. */
export function layOutLanes({ lanes, recording }: TimelineIndex): Lane[] {
  const unplaced = Array.from(lanes, ([key, rows]) => ({
    key,
    document: recording.documents.get(key),
    height: TITLE_HEIGHT + rows.length * BAR_HEIGHT + LANE_GAP,
  })).sort((a, b) => (a.document?.offset ?? Infinity) - (b.document?.offset ?? Infinity));
  let bottom = RULER_HEIGHT;
  return unplaced.map((lane) => ({ ...lane, top: (bottom += lane.height) - lane.height }));
}

/** What the chart shows, and where. Positions are CSS pixels from the canvas's top left corner. */
export interface Scene {
  all: TimelineIndex;
  matching: TimelineIndex;
  lanes: Lane[];
  view: TimeRange;
  width: number;
  height: number;
  scrollTop: number;
}

export const microsPerPixel = ({ view, width }: Scene): Micros => spanOf(view) / Math.max(1, width);
export const xOf = (scene: Scene, time: Micros): number => (time - scene.view.from) / microsPerPixel(scene);
export const timeAt = (scene: Scene, x: number): Micros => scene.view.from + x * microsPerPixel(scene);
export const rowTop = (scene: Scene, lane: Lane, depth: number): number =>
  lane.top - scene.scrollTop + TITLE_HEIGHT + depth * BAR_HEIGHT;

/** The top of an event's bar; undefined if the event has gone. */
export function barTop(scene: Scene, event: number): number | undefined {
  const { events } = scene.all.recording;
  const lane = events.has(event) && scene.lanes.find(({ key }) => key === scene.all.laneOf(events.document(event)));
  return lane ? rowTop(scene, lane, events.depth(event)) : undefined;
}

/** The event under a point, or just beside it; one that passes the filter if possible. -1 if there is none. */
export function eventAt(scene: Scene, x: number, y: number): number {
  const lane = scene.lanes.findLast(({ top }) => top - scene.scrollTop <= y);
  if (!lane || y < RULER_HEIGHT) return -1;
  const depth = Math.floor((y - rowTop(scene, lane, 0)) / BAR_HEIGHT);
  const { events } = scene.all.recording;
  const time = timeAt(scene, x);
  const near = { from: timeAt(scene, x - 2 * MIN_BAR_WIDTH), to: timeAt(scene, x + MIN_BAR_WIDTH) };
  const distance = (event: number): Micros => Math.max(0, events.start(event) - time, time - events.finish(event));
  let found = -1;
  for (const index of [scene.matching, scene.all]) {
    index.lanes.get(lane.key)?.[depth]?.sample(near, microsPerPixel(scene), (event) => {
      if (found < 0 || distance(event) <= distance(found)) found = event;
    });
    if (found >= 0) break;
  }
  return found;
}
