import * as v from 'valibot';
import { count, listOf, text } from './schemas.ts';

/**
 * What became of a dispatched event. It travels as JSON, in the text of an `oldValue` whose type is `none`. Each `at`
 * is an index into `path`.
 */
export const deliverySchema = v.object({
  /** From the target outwards: tags, `#shadow-root`, `#document` and `window`. */
  path: listOf(text, 100),
  /** The path goes on, beyond the limit. */
  cut: v.optional(v.boolean()),
  /** The hosts at which it became their own event. */
  retargeted: listOf(count, 100),
  bubbles: v.boolean(),
  composed: v.boolean(),
  cancelled: v.boolean(),
  /** The first listeners that ran, in order. `element` is the id of the node listened on, or of its host. */
  ran: listOf(v.object({ at: count, name: text, capture: v.boolean(), element: count }), 100),
  ranCount: count,
  stopped: v.optional(v.object({ at: count, element: count, immediately: v.boolean() })),
  /** Listeners may have run unseen. */
  unseen: v.optional(v.boolean()),
});

export type Delivery = v.InferOutput<typeof deliverySchema>;

/** Undefined for an event that has none, or whose text is not valid. */
export function parseDelivery(json: string | undefined): Delivery | undefined {
  try {
    return json ? v.parse(deliverySchema, JSON.parse(json)) : undefined;
  } catch {
    return undefined;
  }
}
