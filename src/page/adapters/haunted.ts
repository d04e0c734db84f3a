import { apply, exec, getOwnPropertyDescriptor, is, ownKeys, ownValue, sourceOf } from '../ground/natives.ts';
import { observedAttributesOf } from '../record/describe-definition.ts';
import { knownRecord } from '../record/elements.ts';
import { UNKNOWN_VALUE } from '../record/preview.ts';
import { end } from '../record/spans.ts';
import type { Adapter, StateEntry } from './adapter.ts';
import { declare, stateHook, toCamel } from './declare.ts';
import { assign, caller, classMentioning, field, forEachInMap, symbolField } from './reflect.ts';
import { timed, wrapInherited } from './wrap.ts';
import { beginWrite, seenValues } from './writes.ts';

// The first write of any name makes it a reactive property, with an accessor on the element itself. Its setter tells the
// scheduler only that something has changed.

const schedulerOf = (element: Element): unknown => ownValue(element, '_scheduler');

function forEachProperty(element: object, visit: (name: string, value: unknown) => void): void {
  const keys = ownKeys(element);
  for (let i = 0; i < keys.length; i++) {
    const name = keys[i];
    const getter = typeof name === 'string' && getOwnPropertyDescriptor(element, name)!.get;
    if (getter && exec(/\(\)\s*\{\s*return [\w$]+;?\s*\}$/, sourceOf(getter))) visit(name, apply(getter, element, []));
  }
}

const recordChanges = timed((scheduler) => {
  const element = field(scheduler, 'host') as Element;
  if (schedulerOf(element) !== scheduler) return undefined;
  const seen = seenValues(element);
  const known = knownRecord(element);
  forEachProperty(element, (name, to) => {
    const from = known ? seen.get(name) : UNKNOWN_VALUE;
    seen.set(name, to);
    if (!is(from, to)) end(beginWrite(element, name, from, to));
  });
  return undefined;
});

function hookEntries(scheduler: unknown, hook: unknown, place: number): StateEntry[] {
  if (!field(hook, 'reducer')) return stateHook(field(hook, 'args'), place);
  const write = (value: unknown): void => {
    assign(hook, 'currentState', value);
    caller(scheduler, 'update')();
  };
  return [{ name: `hook ${place + 1}`, value: field(hook, 'currentState'), write }];
}

export const haunted: Adapter = {
  name: 'Haunted',
  seesWrites: true,
  matches: (definition) => !!classMentioning(definition, '._scheduler.update()', '._scheduler.teardown()'),
  meet(element) {
    if (!schedulerOf(element)) return false;
    forEachProperty(element, (name, value) => seenValues(element).set(name, value));
    wrapInherited(schedulerOf(element), 'update', recordChanges);
    return true;
  },
  properties(definition, element) {
    const attributes = new Map<string, string | null>(
      observedAttributesOf(definition).map((name) => [toCamel(name), name]),
    );
    forEachProperty(element, (name) => attributes.set(name, attributes.get(name) ?? null));
    return Array.from(attributes, ([name, attribute]) => declare(name, attribute));
  },
  state(_, element) {
    const scheduler = schedulerOf(element);
    const hooks = symbolField(field(scheduler, 'state'), 'haunted.hook');
    const entries: StateEntry[] = [];
    if (hooks) forEachInMap(hooks, (hook, place) => entries.push(...hookEntries(scheduler, hook, place as number)));
    return entries;
  },
  refresher: (element) => caller(schedulerOf(element), 'update'),
};
