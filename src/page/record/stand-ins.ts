import { bare, construct, defineProperty, get, getPrototypeOf, LONGEST_CHAIN } from '../ground/natives.ts';
import type { Constructor, DefineCall, StandIn } from '../hook/types.ts';

// A constructor can be timed only by registering a stand-in in its place. The page never meets one: the built-in base
// constructors map `new.target` to it, and the registry's methods map it back (see stand-in-mapping.ts).

const FORWARDED = ['observedAttributes', 'disabledFeatures', 'formAssociated', 'then'];

export const realClassOf = (registered: unknown): unknown =>
  hook.standIns?.byStandIn.get(registered as object)?.real ?? registered;

/** The static values that the browser read through the class's stand-in. */
export const staticsRead = (call: DefineCall): Record<string, unknown> | undefined =>
  hook.standIns?.byReal.get(call.class as object)?.statics;

function createStandIn(call: DefineCall): StandIn {
  const real = call.class as Constructor;
  const target = function (): Element {
    return hook.tap ? hook.tap.construct(standIn) : construct(real, []);
  };
  const read = (key: string): unknown =>
    // Resolving the native `whenDefined` promise reads `then`, at the very moment when the page's should be resolved.
    key === 'then' ? hook.standIns!.resolveWaiting(standIn) : (standIn.statics[key] = get(real, key));

  // A plain function is much the faster `new.target`. A proxy serves where even `prototype` must be read each time.
  const constructor = (call.prototype
    ? target
    : new Proxy(target, bare({ construct: target, get: (_, key) => read(key as string) }))) as unknown as Constructor;
  const standIn: StandIn = bare({ constructor, real, call, prototype: call.prototype, statics: bare({}) });
  target.prototype = call.prototype;
  for (let i = 0; i < FORWARDED.length; i++) {
    defineProperty(target, FORWARDED[i]!, bare({ get: () => read(FORWARDED[i]!) }));
  }
  return standIn;
}

function isConstructor(value: unknown): boolean {
  try {
    return !!new new Proxy(value as Constructor, bare({ construct: () => ({}) }))();
  } catch {
    return false;
  }
}

/** A class that reaches no mapping base constructor, such as one from another frame, would fail behind a stand-in. */
export function extendsMappedBase(type: object): boolean {
  for (
    let base = getPrototypeOf(type), steps = 0;
    base && steps < LONGEST_CHAIN;
    base = getPrototypeOf(base), steps++
  ) {
    if (hook.standIns!.nativeBases.has(base)) return true;
  }
  return false;
}

/** The constructor to register in a native registry: a stand-in where that is safe, otherwise the class itself. */
export function constructorToRegister(call: DefineCall): unknown {
  const { standIns } = hook;
  const type = call.class as object;
  if (!standIns) return type;
  let standIn = standIns.byReal.get(type);
  if (!standIn) {
    if (!isConstructor(type) || !(call.placeholder || extendsMappedBase(type))) return type;
    standIn = createStandIn(call);
    standIns.byReal.set(type, standIn);
    standIns.byStandIn.set(standIn.constructor, standIn);
  }
  if (standIn.call.failed) standIn.call = call;
  return standIn.constructor;
}

/** The class is registered behind a stand-in, so its constructor is seen to run. */
export const hasStandIn = (type: unknown): boolean => !!hook.standIns?.byReal.has(type as object);
