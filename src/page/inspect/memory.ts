import type { ElementRecord } from '../record/elements.ts';
import { placedRecords } from '../tree/mirror.ts';

const MOST_HANDLES = 20_000;

/** What came of running the page's code. */
export type Outcome = { type: 'value'; value: unknown } | { type: 'thrown'; error: unknown };

export interface CallRecord {
  outcome: Outcome;
  /** The state of a promise that it returned. */
  note: string | undefined;
}

interface Edit {
  label: string;
  undo: () => void;
}

/** The page's values that the inspector has to hold. They go with the element, or when another is inspected. */
export class Memory {
  readonly edits: Edit[] = [];
  /** The last run of each getter that needs a click, by its owner and step. */
  readonly getterRuns = new WeakMap<object, Map<string, Outcome>>();
  /** The last call of each method, by its step. */
  readonly results = new Map<string, CallRecord>();
}

export interface Subject {
  record: ElementRecord;
  element: Element;
  memory: Memory;
}

let memories = new WeakMap<Element, Memory>();

export function subjectOf(id: number): Subject {
  const record = placedRecords.get(id);
  if (!record) throw new Error('The element has left the document.');
  const { element } = record;
  if (!memories.has(element)) memories = new WeakMap([[element, new Memory()]]);
  return { record, element, memory: memories.get(element)! };
}

const handles = new WeakMap<object, number>();
const targets = new Map<number, WeakRef<object>>();
let lastHandle = 0;

/** A number by which the panel can name a node, function or sheet. It keeps nothing alive. */
export function handleOf(target: object): number {
  const handle = handles.get(target) ?? ++lastHandle;
  const reference = targets.get(handle) ?? new WeakRef(target);
  handles.set(target, handle);
  // The handles that were shown longest ago are the first to go.
  targets.delete(handle);
  targets.set(handle, reference);
  if (targets.size > MOST_HANDLES) targets.delete(targets.keys().next().value!);
  return handle;
}

export const targetOf = (handle: number): object | undefined => targets.get(handle)?.deref();
