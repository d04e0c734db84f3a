import { LIMITS } from '../../protocol/limits.ts';
import { localName, matches } from '../ground/dom.ts';
import {
  getPrototypeOf,
  hasOwn,
  isObject,
  isPrototypeOf,
  ownValue,
  SafeMap,
  SafeSet,
  SafeWeakMap,
} from '../ground/natives.ts';
import { requestFlush } from '../ground/outbox.ts';
import { Signal } from '../ground/signal.ts';
import type { DefineCall } from '../hook/types.ts';
import { DefinitionRecord } from './definition-record.ts';
import { isBuiltInPrototype, isNativeRegistry, polyfilledRegistry, registeredClass, registryOf } from './registries.ts';

/** In order of id, failed ones too. */
export const definitions: DefinitionRecord[] = [];
export const changedDefinitions = new SafeSet<DefinitionRecord>();

/**
 * A class is defined and complete, and none of its elements has had an event yet. Fires once for each definition that
 * did not fail, with the original built-ins.
 */
export const definitionReady = new Signal<DefinitionRecord>();

const byCall = new SafeWeakMap<DefineCall, DefinitionRecord>();
const byPrototype = new SafeWeakMap<object, DefinitionRecord[]>();
const byRegistry = new SafeWeakMap<object, Map<string, DefinitionRecord>>();
/** The latest `define` of each prototype, which may still be running. */
const attempted = new SafeWeakMap<object, DefinitionRecord>();
/** The scoped-registry polyfill defines each name natively as a class that only forwards to the real ones. */
const placeholders = new SafeMap<string, DefineCall>();
const elementPrototype = Element.prototype;
/** The last one found by a prototype that is its alone. A list asks for the same again and again. */
let latest: DefinitionRecord | undefined;

export function definitionChanged(definition: DefinitionRecord): void {
  changedDefinitions.add(definition);
  requestFlush();
}

/** Call it once the definition is known to have succeeded. */
export function announce(definition: DefinitionRecord): DefinitionRecord {
  if (definition.announced) return definition;
  definition.announced = true;
  latest = undefined;
  const { call } = definition;
  const prototype = (definition.prototype ??= ownValue(definition.class as object, 'prototype') as object | undefined);
  if (prototype) {
    const sharing = byPrototype.get(prototype) ?? [];
    sharing[sharing.length] = definition;
    byPrototype.set(prototype, sharing);
  }
  if (call) {
    // A polyfill that leaves this callback unread looks each one up when it is due, and so never calls our wrappers.
    if (!isNativeRegistry(call.registry) && !('attributeChangedCallback' in call.callbacks))
      definition.wrapped = undefined;
    const named = byRegistry.get(call.registry) ?? new SafeMap<string, DefinitionRecord>();
    byRegistry.set(call.registry, named.set(definition.name, definition));
  }
  hook.withBuiltIns(true, () => definitionReady.emit(definition));
  return definition;
}

function add(name: string, type: unknown, prototype?: object, call?: DefineCall): DefinitionRecord | undefined {
  if (definitions.length >= LIMITS.definitions) return undefined;
  const definition = new DefinitionRecord(definitions.length + 1, name, type, prototype, call);
  definitions[definitions.length] = definition;
  definitionChanged(definition);
  return definition;
}

const isPlaceholder = ({ prototype, registry }: DefineCall): boolean =>
  !!prototype && getPrototypeOf(prototype) === Object.prototype && isNativeRegistry(registry) && !!polyfilledRegistry();

/** Undefined for a polyfill's placeholder. */
export function definitionOfCall(call: DefineCall): DefinitionRecord | undefined {
  let definition = byCall.get(call);
  if (definition) return definition;
  const name = isObject(call.name) ? '(an object)' : String(call.name);
  if (placeholders.get(name) === call) return undefined;
  if ((call.placeholder ||= isPlaceholder(call))) return void placeholders.set(name, call);
  definition = add(name, call.class, call.prototype, call);
  if (!definition) return undefined;
  const extended = isObject(call.options) && ownValue(call.options, 'extends');
  if (typeof extended === 'string') definition.extends = extended;
  byCall.set(call, definition);
  if (call.prototype) attempted.set(call.prototype, definition);
  return definition;
}

/** For a class that has no announced definition under this name. */
function discover(name: string, prototype: object, tag: string): DefinitionRecord | undefined {
  const sharing = byPrototype.get(prototype) ?? [];
  for (let i = 0; i < sharing.length; i++) if (sharing[i]!.name === name) return sharing[i];
  const running = attempted.get(prototype);
  if (running?.name === name && !running.call?.failed) return announce(running);
  const definition = add(name, ownValue(prototype, 'constructor'), prototype);
  if (!definition) return undefined;
  definition.extends = tag === name ? null : tag;
  definition.wrapped = placeholders.get(name)?.callbacks;
  return announce(definition);
}

/** What the element's native registry has under the name. Undefined also for a polyfill's placeholder. */
export function registeredDefinition(element: Element, name: string): DefinitionRecord | undefined {
  const registry = registryOf(element);
  if (!registry) return undefined;
  const known = byRegistry.get(registry)?.get(name);
  if (known) return known;
  const type = registeredClass(registry, name);
  const prototype = isObject(type) && ownValue(type, 'prototype');
  if (!isObject(prototype) || !isPrototypeOf(elementPrototype, prototype)) return undefined;
  return discover(name, prototype, localName(element));
}

/** Goes by the element's prototype, and so finds the real class whatever stands between it and the browser. */
export function definitionOfElement(element: Element, nameOf: (of: Element) => string): DefinitionRecord | undefined {
  let prototype = getPrototypeOf(element);
  if (prototype && prototype === latest?.prototype) return latest;
  if (!prototype || isBuiltInPrototype(prototype)) return undefined;
  // document-register-element puts an object of its own between an element and its class.
  if (hasOwn(prototype, 'createdCallback') && !hasOwn(prototype, 'constructor')) {
    prototype = getPrototypeOf(prototype);
  }
  if (!prototype || isBuiltInPrototype(prototype)) return undefined;
  const sharing = byPrototype.get(prototype);
  if (sharing?.length === 1 && sharing[0]!.call) return (latest = sharing[0]);
  const name = nameOf(element);
  if (!name) return sharing?.[0];
  const registered = registeredDefinition(element, name);
  if (!registered) return discover(name, prototype, localName(element));
  // An `is` that never applied, on an element that was given a prototype by hand, as Polymer's templates are.
  const isStranger = !matches(element, ':defined') && (registered.extends ?? name) !== localName(element);
  return isStranger ? undefined : registered;
}
