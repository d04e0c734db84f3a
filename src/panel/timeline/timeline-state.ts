import { batch, computed, effect, signal } from '@preact/signals';
import * as v from 'valibot';
import { sameElement } from '../../model/element-ref.ts';
import type { Moment } from '../../model/recording/element-log.ts';
import { type EventFilter, isFiltering } from '../../model/recording/event-filter.ts';
import type { TimeRange } from '../../model/recording/recorded-event.ts';
import type { Recording } from '../../model/recording/recording.ts';
import { TimelineIndex } from '../../model/recording/timeline-index.ts';
import { KINDS } from '../../protocol/events.ts';
import { selectedElement } from '../selection.ts';
import { saved } from '../settings.ts';
import { liveRecording, pageOrigin, session, shownRecording, watchRecording } from '../state.ts';
import { elementOf } from './event-element.tsx';

/** The index of the event whose details show; -1 for none. The event may have gone since. */
export const selectedEvent = signal(-1);
/** Where the chart's cursor stands. */
export const moment = signal<Moment | null>(null);
/** The range that the list and the profile are limited to. */
export const selectedRange = signal<TimeRange | null>(null);
/** What the chart shows; null for all of the recording, as it grows. */
export const zoomedRange = signal<TimeRange | null>(null);

const savedFilterSchema = v.object({
  kind: v.picklist(['', ...KINDS]),
  tag: v.string(),
  text: v.string(),
  minDuration: v.pipe(v.number(), v.minValue(0)),
});
const NO_SAVED_FILTER = { kind: '', tag: '', text: '', minDuration: 0 } as const;
const savedFilter = computed(() => saved('timeline.filter', savedFilterSchema, NO_SAVED_FILTER, pageOrigin.value));
/** Ids mean nothing after a reload, so this part is not saved. */
const NO_IDS = { element: null, interaction: null };
const filterIds = signal<Pick<EventFilter, 'element' | 'interaction'>>(NO_IDS);

export const filter = computed<EventFilter>(() => ({ ...savedFilter.value.value, ...filterIds.value }));

export function changeFilter(changes: Partial<EventFilter>): void {
  const { element, interaction, ...rest } = { ...filter.value, ...changes };
  batch(() => {
    savedFilter.value.value = rest;
    filterIds.value = { element, interaction };
  });
}

const allEvents = computed(() => new TimelineIndex(shownRecording.value));
const matchingEvents = computed(() =>
  isFiltering(filter.value) ? new TimelineIndex(shownRecording.value, filter.value) : allEvents.value,
);

/** The indexes, up to date. A component that calls this renders again as the recording or the filter changes. */
export function watchTimeline(): { recording: Recording; all: TimelineIndex; matching: TimelineIndex } {
  const { recording } = watchRecording();
  return { recording, all: allEvents.value.update(), matching: matchingEvents.value.update() };
}

export function resetTimeline(): void {
  batch(() => {
    selectedEvent.value = -1;
    moment.value = selectedRange.value = zoomedRange.value = null;
    filterIds.value = NO_IDS;
  });
}

shownRecording.subscribe(resetTimeline);
session.documentOpened.on(({ frameId }) => {
  if (frameId === 0 && !liveRecording.preserveLog && shownRecording.value === liveRecording) resetTimeline();
});

// Choosing an element elsewhere makes it the one whose values scrubbing shows.
effect(() => {
  const element = selectedElement.value;
  if (!element || shownRecording.peek() !== liveRecording) return;
  if (!sameElement(element, elementOf(liveRecording, selectedEvent.peek()))) selectedEvent.value = -1;
});
