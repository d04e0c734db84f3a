import { effect, untracked } from '@preact/signals';
import * as v from 'valibot';
import { saved } from '../settings.ts';
import { liveRecording, session } from '../state.ts';

export const preservesLog = saved('recording.preserveLog', v.boolean(), false);
export const recordsStacks = saved('recording.stacks', v.boolean(), false);
export const highlightsUpdates = saved('recording.highlightUpdates', v.boolean(), false);
export const showsPerformanceTrack = saved('recording.performanceTrack', v.boolean(), false);

/** Before Chrome 134, `console.timeStamp` takes a label and no track. */
export const HAS_PERFORMANCE_TRACK = Number(/Chrome\/(\d+)/.exec(navigator.userAgent)?.[1]) >= 134;

preservesLog.subscribe((preserve) => (liveRecording.preserveLog = preserve));
effect(() => {
  const settings = {
    stacks: recordsStacks.value,
    highlightUpdates: highlightsUpdates.value,
    performanceTrack: HAS_PERFORMANCE_TRACK && showsPerformanceTrack.value,
  };
  untracked(() => session.configure(settings));
});
