import * as v from 'valibot';
import { LIMITS } from './limits.ts';
import { count, listOf, text } from './schemas.ts';

const retainedSchema = v.object({
  tag: text,
  /** Its elements that have left the page, and have outlived a garbage collection since. */
  count,
  /** The outermost custom element that one of them is still inside. */
  inside: v.optional(text),
});
export type Retained = v.InferOutput<typeof retainedSchema>;

export const retentionSchema = v.object({
  tags: listOf(retainedSchema, LIMITS.definitions),
  /** Elements that have left since the last collection. */
  waiting: count,
});
export type Retention = v.InferOutput<typeof retentionSchema>;
