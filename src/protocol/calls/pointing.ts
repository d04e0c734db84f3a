import * as v from 'valibot';
import { call } from '../schemas.ts';

export const POINTING_CALLS = {
  /** Outlines one of the tree's elements in the page; null takes the outline away. */
  highlight: call<{ element: number | null }>()(v.null()),
};
