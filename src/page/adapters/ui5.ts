import { hasOwn, is, isArray, isObject, ownValue, SafeWeakSet } from '../ground/natives.ts';
import { observedAttributesOf } from '../record/describe-definition.ts';
import { UNKNOWN_VALUE } from '../record/preview.ts';
import { end } from '../record/spans.ts';
import type { Adapter } from './adapter.ts';
import { declare, toDashed } from './declare.ts';
import { caller, entriesOf, field, prototypeWith } from './reflect.ts';
import { beginRender, currentRender, withChanged } from './renders.ts';
import { watchedValue, watchFields } from './watch-fields.ts';
import { timed, wrapOverrides } from './wrap.ts';
import { beginWrite } from './writes.ts';

// UI5's setters are locked. Each stores a new value in `_state`, or passes it to a setter of the component's own. Once
// the element has rendered, it then describes the change to `onInvalidation`, and lists it in `_changedState`.

const reported = new SafeWeakSet<object>();

const stateOf = (element: unknown): unknown => ownValue(element as object, '_state');
const isStored = (element: unknown, name: string): boolean =>
  isObject(stateOf(element)) && hasOwn(stateOf(element) as object, name);
const declarationsOf = (type: unknown): unknown => field(field(field(type, '_metadata'), 'metadata'), 'properties');

function changesOf(element: unknown): unknown[] {
  const changes = field(element, '_changedState');
  return isArray(changes) ? changes : [];
}

const recordUnstoredWrite = timed((element, args) => {
  const change = args[0] as object;
  const name = field(change, 'name') as string;
  // An override passes the change on to `super`.
  if (field(change, 'type') !== 'property' || isStored(element, name) || reported.has(change)) return undefined;
  reported.add(change);
  const from = field(change, 'oldValue');
  const to = field(change, 'newValue');
  // Each class between the element's and the declaring one has a setter, and each describes the change.
  const changes = changesOf(element);
  const last = changes[changes.length - 1];
  const repeated = field(last, 'name') === name && is(field(last, 'oldValue'), from) && is(field(last, 'newValue'), to);
  if (!repeated) end(beginWrite(element, name, from, to));
  return undefined;
});

const timeRender = timed((element) => {
  if (currentRender(element)) return undefined;
  const changes = changesOf(element);
  let causes = '';
  for (let i = 0; i < changes.length; i++) causes = withChanged(causes, field(changes[i], 'name'));
  return beginRender(element, causes);
});

export const ui5: Adapter = {
  name: 'UI5',
  seesWrites: true,
  matches: (definition) => !!prototypeWith(definition, 'isUI5Element', 'onInvalidation', '_render'),
  watch(definition) {
    wrapOverrides(definition, '_render', timeRender);
    wrapOverrides(definition, 'onInvalidation', recordUnstoredWrite);
  },
  meet(element) {
    const state = stateOf(element);
    if (!isObject(state)) return false;
    // The slotted children are kept there too.
    const declarations = declarationsOf(field(element, 'constructor'));
    watchFields(state, (name, from, to) => {
      if (!is(from, to) && field(declarations, name)) end(beginWrite(element, name, from, to));
    });
    return true;
  },
  properties(definition) {
    const observed = new Set(observedAttributesOf(definition));
    return entriesOf(declarationsOf(definition.class)).map(([name, options]) => {
      const attribute = observed.has(toDashed(name)) ? toDashed(name) : null;
      const type = field(options, 'type');
      return {
        ...declare(name, attribute, !!attribute && type !== Object && type !== Array),
        internal: name.startsWith('_'),
      };
    });
  },
  refresher: (element) => (field(element, '_rendered') ? caller(element, '_render') : undefined),
  peek: (element, name) => (isStored(element, name) ? watchedValue(stateOf(element), name) : UNKNOWN_VALUE),
};
