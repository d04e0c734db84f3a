import * as v from 'valibot';
import { count, listOf, sourceLocation, text, time } from './schemas.ts';

export const findingSchema = v.object({
  rule: text,
  severity: v.picklist(['error', 'warning', 'info']),
  tag: text,
  /** What it is about within the tag, such as an attribute's name. Unlike the message, it is never reworded. */
  subject: v.optional(text),
  message: text,
  fix: text,
  /** How often it happened. */
  count,
  /** Ids of the elements concerned, within the finding's document. */
  elements: listOf(count),
  evidence: listOf(
    v.object({
      label: text,
      /** Microseconds since the document's time origin. */
      time: v.nullable(time),
      element: v.nullable(count),
      source: v.nullable(sourceLocation),
    }),
    100,
  ),
});

export type Finding = v.InferOutput<typeof findingSchema>;
