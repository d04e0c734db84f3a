import {
  apply,
  bare,
  construct,
  defineProperty,
  get,
  getPrototypeOf,
  ownValue,
  SafeMap,
  SafeWeakMap,
  setPrototypeOf,
  uncurry,
} from '../ground/natives.ts';
import type { AnyFunction, Constructor, DefineCall, StandIns } from '../hook/types.ts';
import { constructorToRegister, realClassOf } from './stand-ins.ts';

type Trap = (native: AnyFunction, registry: object, args: unknown[]) => unknown;

/** The promise that the page got from `whenDefined`, for a name that is not defined yet. */
interface Waiting {
  promise: Promise<unknown>;
  resolve(type: unknown): void;
}

const NativePromise = Promise;
const then = uncurry<Promise<unknown>, [unknown, unknown], unknown>(Promise.prototype.then as never);
const nativeGet = uncurry(ownValue(CustomElementRegistry.prototype, 'get') as AnyFunction);
const waitingByRegistry = new SafeWeakMap<object, Map<string, Waiting>>();
/** The registries and names whose `define` is running, innermost last. */
const defining: DefineCall[] = [];

function replaceBaseConstructors({ byReal, nativeBases }: StandIns): void {
  const handler = bare({
    construct(native: Constructor, args: unknown[], newTarget: Constructor): Element {
      const standIn = byReal.get(newTarget);
      // A class with no stand-in gives no earlier sign that its `define` has got as far as upgrading.
      if (!standIn) resolveIfDefining(newTarget);
      // An ES5 constructor's `prototype` can be replaced at any time.
      if (standIn?.prototype && standIn.prototype !== newTarget.prototype) {
        standIn.constructor.prototype = standIn.prototype = newTarget.prototype as object;
      }
      const element = construct(
        native,
        args,
        standIn?.constructor ?? nativeBases.get(newTarget) ?? newTarget,
      ) as Element;
      hook.tap?.instantiated(element, standIn);
      return element;
    },
  });
  const proxies = new Map<object | null, object>();
  for (const name of Object.getOwnPropertyNames(window).filter((key) => /^HTML\w*Element$/.test(key))) {
    const native = get(window, name) as Constructor;
    const proxy = new Proxy(native, handler);
    nativeBases.set(proxy, native);
    proxies.set(native, proxy);
    defineProperty(window, name, { value: proxy });
    defineProperty(native.prototype as object, 'constructor', { value: proxy });
  }
  for (const native of proxies.keys()) {
    const parent = proxies.get(getPrototypeOf(native!));
    if (parent) setPrototypeOf(native, parent);
  }
}

function resolveWaiting({ registry, name }: DefineCall, type: unknown): void {
  const waiting = waitingByRegistry.get(registry);
  const entry = waiting?.get(name as string);
  waiting?.delete(name as string);
  entry?.resolve(type);
}

function resolveIfDefining(type: Constructor): undefined {
  const call = defining[defining.length - 1];
  if (call?.class === type && typeof call.name === 'string' && nativeGet(call.registry, call.name))
    resolveWaiting(call, type);
}

/** Chaining on the native promise would settle a microtask late, so the page gets a promise of ours. */
const whenDefined: Trap = (native, registry, args) => {
  let name: string;
  try {
    args[0] = name = `${(args.length ? args[0] : Symbol()) as string}`;
  } catch (error) {
    return args.length ? new NativePromise((_, reject) => reject(error)) : apply(native, registry, []);
  }
  const promise = apply(native, registry, args) as Promise<unknown>;
  const again = apply(native, registry, args) as Promise<unknown>;
  if (again !== promise) {
    // Only a pending promise is given twice. This one is fulfilled or, for a bad name or receiver, rejected.
    void then(again, undefined, () => {});
    let registered: unknown;
    try {
      registered = nativeGet(registry, name);
    } catch {
      return promise;
    }
    return registered ? new NativePromise((resolve) => resolve(realClassOf(registered))) : promise;
  }
  const waiting = waitingByRegistry.get(registry) ?? new SafeMap<string, Waiting>();
  waitingByRegistry.set(registry, waiting);
  if (!waiting.has(name)) {
    const entry = {} as Waiting;
    entry.promise = new NativePromise((resolve) => (entry.resolve = resolve));
    waiting.set(name, entry);
    // For a class that is registered with no stand-in, behind the hook's back.
    void then(promise, (type: unknown) => entry.resolve(realClassOf(type)), undefined);
  }
  return waiting.get(name)!.promise;
};

function replaceRegistryMethods({ byReal }: StandIns): void {
  const traps: Record<string, Trap> = {
    get: (native, registry, args) => realClassOf(apply(native, registry, args)),
    getName(native, registry, args) {
      const standIn = byReal.get(args[0] as object);
      return (standIn && apply(native, registry, [standIn.constructor])) ?? apply(native, registry, args);
    },
    whenDefined,
  };
  for (const [key, trap] of Object.entries(traps)) {
    const native = ownValue(CustomElementRegistry.prototype, key) as AnyFunction;
    defineProperty(CustomElementRegistry.prototype, key, { value: new Proxy(native, bare({ apply: trap })) });
  }
}

/** This cannot be undone, so it is kept on the hook, outlasts the agent, and is done only before the page's first script. */
export function installStandIns(): void {
  const standIns: StandIns = {
    byReal: new SafeWeakMap(),
    byStandIn: new SafeWeakMap(),
    nativeBases: new SafeWeakMap(),
    resolveWaiting: ({ real }) => resolveIfDefining(real),
    define(call, define) {
      let registered = call.class;
      try {
        // Once a class has a stand-in it keeps it, in every registry, or `new.target` would map to the wrong one.
        if (hook.tap || standIns.byReal.has(call.class as object)) registered = constructorToRegister(call);
      } catch {
        // A proxy among its base classes has thrown.
      }
      defining[defining.length] = call;
      try {
        const result = define(registered);
        resolveWaiting(call, call.class);
        return result;
      } finally {
        defining.length--;
      }
    },
  };
  hook.standIns = standIns;
  replaceBaseConstructors(standIns);
  replaceRegistryMethods(standIns);
}
