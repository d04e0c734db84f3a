import { computed, type ReadonlySignal, signal } from '@preact/signals';
import * as v from 'valibot';
import { Recording } from '../model/recording/recording.ts';
import { Session } from '../model/session.ts';
import { originOf } from '../model/urls.ts';
import { host } from './host.ts';
import { saved } from './settings.ts';
import { derive, watch } from './watch.ts';

export const session = new Session(() => host.openPort());

const fromSession = <Value>(read: () => Value): ReadonlySignal<Value> => derive(session.changed, read, 0);

export const sessionState = fromSession(() => session.state);
export const isStalled = fromSession(() => session.liveness.stalled);
export const silentFrame = fromSession(() => session.liveness.silentFrame);
export const sessionProblem = fromSession(() => session.problem);
/** Change them with `session.configure`. */
export const agentSettings = fromSession(() => session.settings);
export const topDocument = fromSession(() => session.documents.find(({ frameId }) => frameId === 0));

/** The inspected page's origin, for settings that are saved for each site. */
export const pageOrigin = fromSession(() => originOf(session.url));

export const liveRecording = new Recording();
liveRecording.follow(session);

/** While set, Registry, Timeline, Profile and Findings show it, under a bar that leads back to the page. */
export const importedTrace = signal<{ name: string; recording: Recording } | null>(null);
export const shownRecording = computed(() => importedTrace.value?.recording ?? liveRecording);

/** The recording to show. A component that calls this renders again as the recording changes. */
export function watchRecording(): { recording: Recording; revision: number; isLive: boolean } {
  const recording = shownRecording.value;
  return { recording, revision: watch(recording.changed, 250).value, isLive: recording === liveRecording };
}

export const TAB_IDS = ['elements', 'registry', 'timeline', 'profile', 'findings'] as const;
export type TabId = (typeof TAB_IDS)[number];
export const currentTab = saved('tab', v.picklist(TAB_IDS), 'elements');

export function reloadAndRecord(): void {
  importedTrace.value = null;
  session.reloadAndRecord();
}
