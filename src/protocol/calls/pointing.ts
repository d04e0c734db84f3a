import * as v from 'valibot';
import { call, text } from '../schemas.ts';

export const POINTING_CALLS = {
  /** Outlines one of the tree's elements in the page; null takes the outline away. */
  highlight: call<{ element: number | null }>()(v.null()),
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
