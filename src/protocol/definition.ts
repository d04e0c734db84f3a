import * as v from 'valibot';
import { count, listOf, sourceLocation, text, time } from './schemas.ts';

export const definitionSchema = v.object({
  /** Within its document, from 1. One name can have several definitions, each in its own registry. */
  id: count,
  name: text,
  className: text,
  /** The names of the classes that it extends, nearest first, up to the built-in one. */
  ancestors: listOf(text),
  /** How the text of the class and of each ancestor begins, by which they are found in a script. Not in traces. */
  openings: v.optional(listOf(text)),
  /** `global`, `scoped N` or `polyfill`. */
  registry: text,
  extends: v.nullable(text),
  observedAttributes: listOf(text),
  callbacks: listOf(text),
  formAssociated: v.boolean(),
  library: v.nullable(text),
  /** Microseconds since the document's time origin; null where `define` was not seen. */
  definedAt: v.nullable(time),
  /** When an element of this name was first seen waiting for the definition; null if none was. */
  firstSeenAt: v.nullable(time),
  /** Where `define` was called. */
  source: v.nullable(sourceLocation),
  /** Why `define` failed; null if it did not. */
  error: v.nullable(text),
});

export type Definition = v.InferOutput<typeof definitionSchema>;
