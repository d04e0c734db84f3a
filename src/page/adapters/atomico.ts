import { getOwnPropertyDescriptor, getPrototypeOf, hasOwn, isObject } from '../ground/natives.ts';
import type { DefinitionRecord } from '../record/definition-record.ts';
import { observedAttributesOf } from '../record/describe-definition.ts';
import { UNKNOWN_VALUE } from '../record/preview.ts';
import type { Adapter } from './adapter.ts';
import { declare, stateHook, toDashed } from './declare.ts';
import { accessorsOf, caller, classMentioning, entriesOf, field, mentions, read } from './reflect.ts';
import { timed, wrapMethod } from './wrap.ts';
import { beginWrite } from './writes.ts';

const SCOPE = Symbol.for('atomico/hooks');

/** The hooks are private, but are put in a global for as long as a function is run as the element's render. */
function hooksOf(element: Element): unknown {
  const runner = field(element, '_hooks');
  const scope = field(window, SCOPE);
  // A page that is paused in a render must get its scope back as it was.
  if (!runner || !scope || field(scope, 'c')) return undefined;
  return caller(runner, 'render')(() => field(field(scope, 'c'), 'hooks'));
}

function peek(element: Element, name: string): unknown {
  const getter = getOwnPropertyDescriptor(getPrototypeOf(element)!, name)?.get;
  const values = field(element, '_props');
  const isProp = isObject(values) && (hasOwn(values, name) || mentions(getter, 'this._props['));
  return isProp ? field(values, name) : UNKNOWN_VALUE;
}

/** Each reading of `observedAttributes` makes the accessors anew, and so takes the recorder's off again. */
function watch(definition: DefinitionRecord): void {
  const prototype = definition.prototype!;
  const before = new Map(accessorsOf(prototype));
  observedAttributesOf(definition);
  for (const [name, { set }] of accessorsOf(prototype)) {
    if (set === before.get(name)?.set) continue;
    const timeWrite = timed((element, args) => beginWrite(element, name, peek(element as Element, name), args[0]));
    wrapMethod(prototype, name, timeWrite, 'set');
  }
}

export const atomico: Adapter = {
  name: 'Atomico',
  seesWrites: true,
  matches: (definition) => !!classMentioning(definition, '_setup', '.symbolId', '._props'),
  watch,
  properties: (definition) =>
    entriesOf(read(definition.class, 'props')).map(([name, schema]) => {
      const attribute = (field(schema, 'attr') as string | undefined) ?? toDashed(name);
      return declare(name, attribute, !!field(schema, 'reflect'));
    }),
  state: (_, element) =>
    entriesOf(hooksOf(element)).flatMap(([place, hook]) => stateHook(field(hook, 'value'), +place)),
  refresher: (element) => caller(element, 'update'),
  peek,
};
