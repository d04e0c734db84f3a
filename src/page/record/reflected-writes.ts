import { guarded } from '../ground/lifetime.ts';
import { apply, getPrototypeOf, SafeWeakSet } from '../ground/natives.ts';
import { intercept } from '../ground/patch.ts';
import { settings, settingsChanged } from '../ground/settings.ts';
import type { AnyFunction } from '../hook/types.ts';
import { HANDLES, noteHandle, settleWrite } from './attribute-stacks.ts';
import type { DefinitionRecord } from './definition-record.ts';
import { definitionReady, definitions } from './definitions.ts';
import { customPrototypes } from './describe-definition.ts';
import { knownRecord, recordOfInstance } from './elements.ts';
import { isBuiltInPrototype } from './registries.ts';
import { boundary } from './spans.ts';

// Attributes that are written through a built-in property, such as `className`.

const SETTERS = ['id', 'className', 'slot'];
/** Setters that write no attribute. */
const UNRELATED = /^(on|inner|outer|scroll)/;

function writeThroughSetter(original: AnyFunction, element: unknown, args: unknown[]): unknown {
  const record = knownRecord(element) ?? recordOfInstance(element);
  if (record) boundary.emit(record, undefined);
  const result = apply(original, element, args);
  if (record) settleWrite(record);
  return result;
}

let needsExactWrites = false;
const watched = new SafeWeakSet<object>();

function watchReflections(prototype: object | null): void {
  for (
    let owner = prototype;
    owner && isBuiltInPrototype(owner) && !watched.has(owner);
    owner = getPrototypeOf(owner)
  ) {
    watched.add(owner);
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (!UNRELATED.test(key) && !SETTERS.includes(key)) intercept(owner, key, 'set', writeThroughSetter);
    }
    for (const [key, attribute] of Object.entries(HANDLES)) {
      intercept(owner, key, 'get', (original, element, args) => {
        guarded(() => noteHandle(element, attribute));
        return apply(original, element, args);
      });
    }
  }
}

/** Setters such as `hidden` or `disabled` are many, and all elements would pay: they are patched only on demand. */
function watchReflectionsOf(definition: DefinitionRecord): void {
  const last = (settings.stacks || needsExactWrites) && customPrototypes(definition).at(-1);
  if (last) watchReflections(getPrototypeOf(last));
}

const watchAllReflections = (): void => definitions.filter(({ announced }) => announced).forEach(watchReflectionsOf);

/** From now on, a write through such a setter is seen inside its call, as with call stacks. */
export function seeReflectedWrites(): void {
  needsExactWrites = true;
  watchAllReflections();
}

export function watchReflectedWrites(): void {
  for (const key of SETTERS) intercept(Element.prototype, key, 'set', writeThroughSetter);
  definitionReady.on(watchReflectionsOf);
  settingsChanged.on(watchAllReflections);
}
