import * as v from 'valibot';
import { call, count, listOf, text } from '../schemas.ts';

/** A value that the user typed, parsed in the panel. Numbers travel as text, since JSON has no `NaN` or `-0`. */
export type Literal =
  | { type: 'string' | 'number' | 'bigint' | 'date'; text: string }
  | { type: 'boolean'; value: boolean }
  | { type: 'null' | 'undefined' }
  | { type: 'array'; items: Literal[] }
  | { type: 'object'; entries: [string, Literal][] };

/** The lists that an element has. The members of `attributes` and `styles` have their names as steps. */
export type Root =
  | 'attributes'
  | 'styles'
  | 'properties'
  | 'underscored'
  | 'methods'
  | 'state'
  | 'internals'
  | 'results';

/** A list, then the `step` of each member on the way down. */
export type Path = [Root, ...string[]];

export const valueSchema = v.object({
  /** `object` is a plain one, `other` any further kind. `unread` is a getter that waits for a click. */
  // prettier-ignore
  type: v.picklist([
    'string', 'number', 'bigint', 'boolean', 'null', 'undefined', 'symbol', 'date', 'array', 'object', 'function',
    'node', 'other', 'unread', 'thrown', 'unknown',
  ]),
  /** One line, cut short. */
  text,
  expandable: v.optional(v.boolean()),
  /** Names a node or a function in later calls. */
  handle: v.optional(count),
  /** A node's id, if it is in the tree. */
  element: v.optional(count),
});

const memberSchema = v.object({
  step: text,
  name: text,
  value: valueSchema,
  writable: v.boolean(),
  /** The value is that of the getter's last run, which only a click repeats. */
  onClick: v.boolean(),
  /** The class that declares it. */
  group: v.optional(text),
  note: v.optional(text),
  /** A property of the element whose writes leave no event. */
  unrecorded: v.optional(v.boolean()),
});

const slotSchema = v.object({
  name: text,
  handle: count,
  /** Without blank text. `forwarded` is what a node that is itself a slot passes on. */
  assigned: listOf(v.object({ node: valueSchema, forwarded: v.nullable(listOf(valueSchema)) })),
  assignedCount: count,
  /** Blank text counts as content, and so keeps the fallback from showing. */
  hasBlankText: v.boolean(),
  fallback: listOf(valueSchema),
  /** An earlier slot has the same name. */
  duplicate: v.boolean(),
  /** The slot is a child of another shadow host: `slot` is the one that takes it there, if any does. */
  forwardedTo: v.nullable(v.object({ host: valueSchema, slot: v.nullable(text) })),
  /** A descendant that asks for this slot but is no direct child. */
  tooDeep: v.nullable(valueSchema),
});

const attributeSchema = v.object({
  name: text,
  /** Null for an observed attribute that is not set. */
  value: v.nullable(text),
  observed: v.boolean(),
  property: v.nullable(text),
});

const stylesSchema = v.object({
  sheets: listOf(
    v.object({
      handle: count,
      kind: v.picklist(['adopted', 'inline', 'linked']),
      url: text,
      disabled: v.boolean(),
      /** Null where the page may not read them. */
      rules: v.nullable(count),
    }),
  ),
  customProperties: listOf(
    v.object({
      name: text,
      value: text,
      /** The element of the shadow tree that the value is computed on; null for the host. */
      setOn: v.nullable(valueSchema),
      inline: v.boolean(),
    }),
  ),
  complete: v.boolean(),
});

/** How far out a part gets. */
export const reachSchema = v.object({
  /** For the page, or with `stoppedBy` for the shadow tree that this host is in. */
  selector: text,
  /** The host whose `exportparts` does not pass it on, and the name that it would have to list. */
  stoppedBy: v.nullable(v.object({ host: valueSchema, name: text, within: valueSchema })),
});

export type Reach = v.InferOutput<typeof reachSchema>;
export type Value = v.InferOutput<typeof valueSchema>;
export type Member = v.InferOutput<typeof memberSchema>;
export type Slot = v.InferOutput<typeof slotSchema>;
export type Attribute = v.InferOutput<typeof attributeSchema>;
export type Styles = v.InferOutput<typeof stylesSchema>;

export interface EventToDispatch {
  type: string;
  detail: Literal | null;
  bubbles: boolean;
  composed: boolean;
  cancelable: boolean;
}

export type About<Args = unknown> = { element: number } & Args;
const longText = v.pipe(v.string(), v.maxLength(1_000_000));

export const INSPECT_CALLS = {
  /** What decides which sections the inspector has. */
  inspectElement: call<About>()(
    v.object({
      attributes: listOf(attributeSchema),
      shadowRoot: v.nullable(v.object({ mode: text, options: listOf(v.tuple([text, text])) })),
      hasInternals: v.boolean(),
      hasState: v.boolean(),
      hasProperties: v.boolean(),
      /** It has slots, or children that none takes. */
      hasSlots: v.boolean(),
      hasContexts: v.boolean(),
      underscored: count,
      /** What `undoEdit` would take back. */
      lastEdit: v.nullable(text),
    }),
  ),
  /** A page of members. With `from` null: all of them, or none if they are too many for one page. */
  listMembers: call<About<{ path: Path; from: number | null }>>()(
    v.object({ total: v.pipe(v.number(), v.safeInteger(), v.minValue(0)), members: listOf(memberSchema) }),
  ),
  runGetter: call<About<{ path: Path }>>()(v.null()),
  /** The whole value for an editor: a string as it is, anything else as a literal; null if it has no such form. */
  readForEdit: call<About<{ path: Path }>>()(v.nullable(longText)),
  /** Null removes an attribute or an inline custom property. */
  editValue: call<About<{ path: Path; value: Literal | null }>>()(v.null()),
  undoEdit: call<About>()(v.null()),
  /** Its outcome is then under the method's step in the list `results`. */
  callMethod: call<About<{ path: Path; args: Literal[] }>>()(v.null()),
  /** False if a listener cancelled the event. */
  dispatchEvent: call<About<EventToDispatch>>()(v.boolean()),
  inspectSlots: call<About>()(
    v.object({
      manual: v.boolean(),
      slots: listOf(slotSchema),
      slotCount: count,
      /** Light children that no slot takes, each with the name that it asks for. */
      unassigned: listOf(v.object({ node: valueSchema, slot: text })),
      unassignedCount: count,
    }),
  ),
  inspectParts: call<About>()(
    v.object({
      /** `inner` is the name in a nested shadow tree, for a part that comes through `exportparts`. */
      parts: listOf(
        v.object({
          name: text,
          node: valueSchema,
          inner: v.nullable(text),
          exportedAs: listOf(text),
          ...reachSchema.entries,
          /** The selectors of the `::part()` rules that match it under this name. */
          rules: listOf(text),
        }),
      ),
      total: count,
    }),
  ),
  shadowMarkup: call<About>()(longText),
  /** `declared` adds custom properties that the manifest names. */
  inspectStyles: call<About<{ declared: string[] }>>()(stylesSchema),
  sheetText: call<About<{ handle: number }>>()(longText),
  /** The call `highlight` takes the outline away. */
  highlightHandle: call<{ handle: number; label: string }>()(v.null()),
  /** The ticket gives the node or function. */
  offerHandle: call<{ handle: number; ticket: string }>()(v.null()),
};
