import { getter, method } from '../ground/dom.ts';
import { guarded } from '../ground/lifetime.ts';
import { getOwnPropertyDescriptor, includes, SafeWeakMap } from '../ground/natives.ts';
import { realClassOf } from './stand-ins.ts';

const scopedRegistry = getter<Element, object | null | undefined>('Element.customElementRegistry');
const registryGet = method<(registry: object, name: string) => unknown>('CustomElementRegistry.get');
const nativeRegistries = new SafeWeakMap<object, boolean>();
const builtInPrototypes = new SafeWeakMap<object, boolean>();

/** False for a polyfill's. */
export function isNativeRegistry(registry: object): boolean {
  let native = nativeRegistries.get(registry);
  if (native === undefined) {
    native = false;
    guarded(() => {
      registryGet(registry, '');
      native = true;
    });
    nativeRegistries.set(registry, native);
  }
  return native;
}

/** The registry that a polyfill has put in `window.customElements`, if one has. */
export function polyfilledRegistry(): object | undefined {
  const registry: unknown = window.customElements;
  return typeof registry === 'object' && registry && !isNativeRegistry(registry) ? registry : undefined;
}

/** The native registry in which the element's name is looked up; null if it has none yet. */
export function registryOf(element: Element): object | null {
  const registry = scopedRegistry(element);
  return registry === undefined || (registry && !isNativeRegistry(registry)) ? hook.globals.customElements : registry;
}

/** The page's class under the name in a native registry. */
export const registeredClass = (registry: object, name: string): unknown => realClassOf(registryGet(registry, name));

/** Like `isBuiltInPrototype`, but false for any not looked at yet: it runs no trap, so it suits any value's prototype. */
export const isKnownBuiltIn = (prototype: object | null): boolean => builtInPrototypes.get(prototype!) === true;

/** True for `HTMLElement.prototype` and its like, from any frame. Polyfills replace `constructor`, but leave the tag. */
export function isBuiltInPrototype(prototype: object): boolean {
  let builtIn = builtInPrototypes.get(prototype);
  if (builtIn === undefined) {
    const tag: unknown = getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
    builtIn = typeof tag === 'string' && includes(tag, 'Element') && tag in window;
    builtInPrototypes.set(prototype, builtIn);
  }
  return builtIn;
}
