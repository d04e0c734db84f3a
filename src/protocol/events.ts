/** Microseconds, the unit of every time and duration in a recording. */
export type Micros = number;

/** Event kinds, in the order of their numbers. The names are a trace's `cat` values, and so are public. */
export const KINDS = [
  'define',
  'construct',
  'upgrade',
  'connected',
  'disconnected',
  'moved',
  'adopted',
  'attribute',
  'property',
  'shadow',
  'slotchange',
  'dispatch',
  'form',
  'render',
  'error',
  'interaction',
] as const;
export type KindName = (typeof KINDS)[number];

export const Kind = {
  define: 0,
  construct: 1,
  upgrade: 2,
  connected: 3,
  disconnected: 4,
  moved: 5,
  adopted: 6,
  attribute: 7,
  property: 8,
  shadow: 9,
  slotchange: 10,
  dispatch: 11,
  form: 12,
  render: 13,
  error: 14,
  interaction: 15,
} as const satisfies Record<KindName, number>;
export type Kind = (typeof Kind)[KindName];

/** What made the browser construct or upgrade an element. */
export type Cause = 'parser' | 'createElement' | 'new' | 'define' | 'insertion' | 'upgrade()' | 'import' | 'clone';

/** How to read a recorded value's text. `object` text is a preview; `unknown` could not be read without side effects. */
export const VALUE_TYPES = ['none', 'string', 'number', 'boolean', 'null', 'undefined', 'object', 'unknown'] as const;
export type ValueTypeName = (typeof VALUE_TYPES)[number];

export interface RecordedValue {
  type: ValueTypeName;
  text: string;
}

/** A value travels as one number: its text's index in the string table, and its type's index in `VALUE_TYPES`. */
export const valueRef = (textIndex: number, type: number): number => textIndex * 8 + type;
export const textIndexOf = (ref: number): number => Math.floor(ref / 8);
export const valueTypeOf = (ref: number): number => ref % 8;

/**
 * The numbers of one event. Events come in the order in which they began, and one batch holds whole nests: an event's
 * parent is the nearest earlier one with a smaller depth.
 *
 * | kind               | name                           | oldValue, newValue          |
 * | ------------------ | ------------------------------ | --------------------------- |
 * | construct, upgrade | a `Cause`, or empty            |                             |
 * | attribute          | the attribute                  | string or null              |
 * | property           | the property                   | any                         |
 * | shadow             | the mode                       |                             |
 * | slotchange         | the slot's name                |                             |
 * | dispatch           | the event's type               | see `Delivery`; `detail`    |
 * | form               | the callback                   | newValue: its argument      |
 * | render             | changed properties, `a, b`     |                             |
 * | error              | the kind of event that threw   | newValue: the error's text  |
 * | interaction        | `click`, `key`, `key Enter`... | newValue: its target        |
 */
export const Field = {
  kind: 0,
  depth: 1,
  /** The element's id within its document, from 1; 0 for none. */
  element: 2,
  /** The definition's id within its document, from 1; 0 for none. */
  definition: 3,
  /** Since the document's time origin. On the wire: the difference from the event before. */
  start: 4,
  /** `UNTIMED` where none of the page's code ran, or its end cannot be seen. */
  duration: 5,
  /** An index into the batch's strings, where 0 is the empty string. */
  name: 6,
  oldValue: 7,
  newValue: 8,
  /** An index into the batch's strings: a stack as `formatStack` writes it. */
  stack: 9,
  /** How much of the duration was the recorder's own work, that for nested events included. */
  overhead: 10,
  /** See `marksOf`. */
  marks: 11,
} as const;
export const FIELD_COUNT = 12;
export const UNTIMED = -1;

/**
 * Two facts in one number: the interaction that the event is or belongs to, from 1 within its document or else 0, and
 * whether it is a render that changed nothing or a write of an equal value.
 */
export const marksOf = (interaction: number, wasted: boolean): number => interaction * 2 + (wasted ? 1 : 0);
export const interactionIn = (marks: number): number => marks >>> 1;
export const isWastedIn = (marks: number): boolean => marks % 2 === 1;
