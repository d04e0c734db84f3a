import { Kind } from '../../protocol/events.ts';
import { type Box, type Flash, FromOverlay, MOST_FLASHES, ToOverlay } from '../../protocol/overlay.ts';
import { channel } from '../ground/channel.ts';
import { now, SafeMap, SafeSet } from '../ground/natives.ts';
import { flushing, requestFlush } from '../ground/outbox.ts';
import { settings, settingsChanged } from '../ground/settings.ts';
import { began, type Span } from '../record/spans.ts';
import { placedRecords } from '../tree/mirror.ts';
import { boxesOf } from './boxes.ts';

const CHANGES = [Kind.connected, Kind.attribute, Kind.property, Kind.render];
const FADE_MICROS = 800_000;
/** An element is drawn red after this many flashes with no pause. */
const HOTTEST = 10;
/** How many changed elements one batch looks at, to find those in view. */
const MOST_CHANGED = 2000;
const MOST_NODES_EACH = 8;

const changed = new SafeSet<number>();
const flashing = new SafeMap<number, { since: number; repeats: number }>();

/** Runs inside the page's calls, so it leaves all measuring for later. */
function note({ record }: Span): void {
  if (!settings.highlightUpdates || !record || changed.size >= MOST_CHANGED) return;
  changed.add(record.id);
  requestFlush();
}

function boxInView(id: number): Box | undefined {
  const element = placedRecords.get(id)?.element;
  const isInView = ([x, y, width, height]: Box): boolean =>
    x + width > 0 && y + height > 0 && x < innerWidth && y < innerHeight;
  return element && boxesOf([element], MOST_NODES_EACH).find(isInView);
}

function measure(): void {
  const flashes: Flash[] = [];
  for (const [id, { since, repeats }] of flashing) {
    const strength = 1 - (now() - since) / FADE_MICROS;
    const box = strength > 0 && boxInView(id);
    if (box) flashes.push({ box, strength, heat: Math.min(repeats / HOTTEST, 1) });
    else flashing.delete(id);
  }
  channel.send(ToOverlay.flashes, JSON.stringify(flashes));
}

function flashChanged(): void {
  if (!changed.size) return;
  const wasIdle = !flashing.size;
  for (const id of changed) {
    const last = flashing.get(id);
    if (last || (flashing.size < MOST_FLASHES && boxInView(id))) {
      flashing.set(id, { since: now(), repeats: last ? last.repeats + 1 : 0 });
    }
  }
  changed.clear();
  // Otherwise the overlay is asking for each frame already.
  if (wasIdle && flashing.size) measure();
}

export function flashUpdates(): void {
  let listening = false;
  settingsChanged.on(() => {
    // Until the option is first used, the page's calls pay nothing for it.
    if (listening || !settings.highlightUpdates) return;
    listening = true;
    for (const kind of CHANGES) began[kind]!.on(note);
    flushing.on(flashChanged);
    channel.on(FromOverlay.measure, () => flashing.size && measure());
  });
}
