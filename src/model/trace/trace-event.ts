import * as v from 'valibot';
import type { Definition } from '../../protocol/definition.ts';
import { deliverySchema, parseDelivery } from '../../protocol/delivery.ts';
import { Kind, KINDS, type RecordedValue, UNTIMED, VALUE_TYPES, type ValueTypeName } from '../../protocol/events.ts';
import { LIMITS } from '../../protocol/limits.ts';
import { count, text, time } from '../../protocol/schemas.ts';
import { NO_VALUE, type RecordedEvent } from '../recording/recorded-event.ts';

export const TRACE_PID = 1;
/** Every event repeats its tag, so an absurd one is cut. The definition keeps all of it. */
const TAG_LENGTH = 200;

const plainValue = v.optional(v.union([text, v.number(), v.boolean(), v.null()]));
const valueType = v.optional(v.picklist(VALUE_TYPES));
type PlainValue = v.InferOutput<typeof plainValue>;

export const traceEventSchema = v.object({
  cat: v.picklist(KINDS),
  ts: v.pipe(time, v.maxValue(Number.MAX_SAFE_INTEGER)),
  dur: v.pipe(time, v.maxValue(LIMITS.duration)),
  tid: count,
  args: v.object({
    element: v.optional(count, 0),
    definition: v.optional(count, 0),
    depth: v.optional(v.pipe(count, v.maxValue(LIMITS.eventDepth)), 0),
    untimed: v.optional(v.boolean()),
    overhead: v.optional(v.pipe(time, v.maxValue(LIMITS.duration)), 0),
    interaction: v.optional(count, 0),
    wasted: v.optional(v.boolean()),
    name: v.optional(text, ''),
    oldValue: plainValue,
    oldType: valueType,
    newValue: plainValue,
    newType: valueType,
    stack: v.optional(text, ''),
    /** A later release may write another shape, which must not cost the event. */
    delivery: v.fallback(v.optional(deliverySchema), undefined),
  }),
});

/** A value that JSON can hold is written as itself. Any other is written as its text, with its type beside it. */
function writeValue({ type, text }: RecordedValue): [value?: PlainValue, type?: ValueTypeName] {
  if (type === 'none') return [];
  if (type === 'string') return [text];
  if (type === 'null') return [null];
  if (type === 'undefined') return [null, type];
  if (type === 'boolean' && (text === 'true' || text === 'false')) return [text === 'true'];
  if (type === 'number' && Number.isFinite(Number(text)) && String(Number(text)) === text) return [Number(text)];
  return [text, type];
}

function readValue(value: PlainValue, type: ValueTypeName | undefined): RecordedValue {
  if (value === undefined) return NO_VALUE;
  return { type: type ?? (value === null ? 'null' : (typeof value as ValueTypeName)), text: String(value) };
}

/** Members that are undefined stay out of the file. */
export function toTraceEvent(event: RecordedEvent, definition: Definition | undefined): object {
  const cat = KINDS[event.kind];
  const tag = definition?.name.slice(0, TAG_LENGTH) ?? '';
  const [oldValue, oldType] = writeValue(event.oldValue);
  const [newValue, newType] = writeValue(event.newValue);
  const isChange = event.kind === Kind.attribute || event.kind === Kind.property;
  return {
    name: tag ? `${tag} ${cat}` : cat,
    cat,
    // The first release refuses a kind that it does not know, but passes over these.
    ph: event.kind === Kind.interaction ? 'M' : 'X',
    ts: event.start,
    dur: Math.max(0, event.duration),
    pid: TRACE_PID,
    tid: event.document,
    args: {
      tag,
      element: event.element || undefined,
      definition: event.definition || undefined,
      depth: event.depth || undefined,
      untimed: event.duration === UNTIMED || undefined,
      overhead: event.overhead || undefined,
      interaction: event.interaction || undefined,
      wasted: event.wasted || undefined,
      failed: (event.kind === Kind.define && typeof definition?.error === 'string') || undefined,
      name: isChange ? event.name : event.name || undefined,
      oldValue,
      oldType,
      newValue,
      newType,
      stack: event.stack || undefined,
      delivery: parseDelivery(event.delivery),
    },
  };
}

export const fromTraceEvent = ({ cat, ts, dur, tid, args }: v.InferOutput<typeof traceEventSchema>): RecordedEvent => ({
  kind: Kind[cat],
  depth: args.depth,
  document: tid,
  element: args.element,
  definition: args.definition,
  start: ts,
  duration: args.untimed ? UNTIMED : Math.round(dur),
  overhead: Math.round(args.overhead),
  interaction: args.interaction,
  wasted: args.wasted,
  name: args.name,
  oldValue: readValue(args.oldValue, args.oldType),
  newValue: readValue(args.newValue, args.newType),
  stack: args.stack,
  ...(args.delivery && { delivery: JSON.stringify(args.delivery) }),
});
