import * as v from 'valibot';
import { PICKER_KEYS } from '../overlay.ts';
import { call, count, listOf, text } from '../schemas.ts';

const pickerEvent = v.variant('type', [
  /** The custom element under the pointer; 0 where this document has none there. */
  v.object({ type: v.literal('pointed'), element: count }),
  v.object({ type: v.literal('left') }),
  v.object({ type: v.literal('key'), key: v.picklist(PICKER_KEYS) }),
]);

export type PickerEvent = v.InferOutput<typeof pickerEvent>;

export const POINTING_CALLS = {
  /** Outlines one of the tree's elements in the page; null takes the outline away. */
  highlight: call<{ element: number | null }>()(v.null()),
  /** Answered as soon as there are any; with none when the picker has ended. */
  pickerEvents: call<null>()(listOf(pickerEvent, 100)),
  /** The custom element that the last context menu was opened on; 0 for none. */
  contextMenuTarget: call<null>()(count),
  scrollIntoView: call<{ element: number }>()(v.null()),
  /** Sets or removes `$ce`. An element in a closed shadow root needs `explicit`: the page can read the variable too. */
  setVariable: call<{ element: number | null; explicit: boolean }>()(v.null()),
  /** The ticket gives the element, or the definition's class. */
  offerElement: call<{ ticket: string; element: number }>()(v.null()),
  offerClass: call<{ ticket: string; definition: number }>()(v.null()),
  /** The ticket takes `[$0, ..., $4]`. It gives the id of a newly selected element, 0 for an ordinary one, else null. */
  awaitSelection: call<{ ticket: string }>()(v.null()),
  /** What it takes for `inspectedWindow.eval` to reach this document's agent. */
  describeDoor: call<{ ticket: string }>()(
    v.object({
      isOurs: v.boolean(),
      /** The document is in a frame of its parent's origin. */
      parentCanReach: v.boolean(),
      /** A global of the page hides the console's `inspect`. */
      hidesInspect: v.boolean(),
      url: text,
    }),
  ),
  /** The ticket gives the document in this frame element. */
  offerFrame: call<{ ticket: string; element: number }>()(v.null()),
};
