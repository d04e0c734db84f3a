import * as v from 'valibot';
import { LIMITS } from './limits.ts';

// Building blocks for the schemas of all that comes from a page or a file. Scripts that run in pages import only types
// from files that use valibot.

/** Overlong text is cut, so that one huge name does not cost the message that carries it. */
export const text = v.pipe(
  v.string(),
  v.transform((value) => value.slice(0, LIMITS.textLength)),
);
export const count = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** 31 - 1));
export const time = v.pipe(v.number(), v.finite(), v.minValue(0));
export const level = v.picklist(['from-load', 'attached', 'late']);
export const position = v.object({ url: text, line: count, column: count });
export const sourceLocation = v.object({ ...position.entries, stack: v.optional(text) });

export const listOf = <Item>(item: v.GenericSchema<unknown, Item>, most = 10_000): v.GenericSchema<unknown, Item[]> =>
  v.pipe(v.array(item), v.maxLength(most));

/** A question that the panel asks a frame's agent. `Args` exists for the type checker only. */
export interface Call<Args, Result> {
  result: v.GenericSchema<unknown, Result>;
  args?: Args;
}

/** Declares a call: `call<{ element: number }>()(resultSchema)`. */
export const call =
  <Args>() =>
  <Result>(result: v.GenericSchema<unknown, Result>): Call<Args, Result> => ({ result });
