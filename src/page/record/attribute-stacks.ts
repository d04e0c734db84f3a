import { inMicrotasks } from '../ground/microtasks.ts';
import { SafeMap, slice } from '../ground/natives.ts';
import { settings } from '../ground/settings.ts';
import { type ElementRecord, recordOfInstance } from './elements.ts';
import { boundary } from './spans.ts';
import { currentStack } from './stacks.ts';

// A mutation observer tells of a change only later. Asking it straight after the call that wrote the attribute gives
// the exact time, nest and call stack.

/** Getters of objects through which an attribute is written, with the start of its name. */
export const HANDLES = { classList: 'class', part: 'part', style: 'style', dataset: 'data-' };

/** The element whose attribute the running call has just written. */
let justWritten: ElementRecord | undefined;
/** Where the running script last took each handle, by element id and the start of the attribute's name. */
const handleStacks = new SafeMap<string, string>();

/** Has the observer tell of what the running call has written. */
export function settleWrite(record: ElementRecord): void {
  justWritten = record;
  boundary.emit(record, undefined);
  justWritten = undefined;
}

/** A change that is noticed later must not get the stack of whatever runs then. Undefined if it was just made. */
export function earlierStack(record: ElementRecord, name: string): string | undefined {
  if (record === justWritten) return undefined;
  const start = slice(name, 0, 5) === HANDLES.dataset ? HANDLES.dataset : name;
  return handleStacks.get(`${record.id} ${start}`) ?? '';
}

/** `style.color = …` and `dataset.name = …` pass through nothing that can be patched, so the getter's stack stands in. */
export function noteHandle(element: unknown, attribute: string): void {
  const record = settings.stacks && recordOfInstance(element);
  if (!record) return;
  boundary.emit(record, undefined);
  // The second round comes after the observers have been told.
  if (!handleStacks.size) void inMicrotasks(2, (last) => last && handleStacks.clear());
  handleStacks.set(`${record.id} ${attribute}`, currentStack());
}
