import {
  apply,
  bare,
  defineProperty,
  deleteProperty,
  endsWith,
  functionPrototype,
  get,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  globals,
  isPrototypeOf,
  set,
  sourceOf,
  startsWith,
  trySetPrototypeOf,
} from './natives.ts';
import type { AnyFunction, CallbackName, DefineCall, Hook } from './types.ts';

const LIFECYCLE: CallbackName[] = [
  'connectedCallback',
  'disconnectedCallback',
  'adoptedCallback',
  'attributeChangedCallback',
];
if ('moveBefore' in Element.prototype) LIFECYCLE.push('connectedMoveCallback');
const FORM: CallbackName[] = [
  'formAssociatedCallback',
  'formResetCallback',
  'formDisabledCallback',
  'formStateRestoreCallback',
];

/** False for a proxy, whose traps would tell the page that we looked, and for a built-in or bound function. */
function isScripted(value: unknown): value is AnyFunction {
  if (typeof value !== 'function') return false;
  const source = sourceOf(value);
  return !endsWith(source, '[native code] }') && !endsWith(source, '[native code]\n}');
}

const elementPrototype = HTMLElement.prototype;
const elementParent = getPrototypeOf(elementPrototype);

/**
 * Whether an ES5 constructor's prototype is, or inherits through, a proxy. Only the check for prototype cycles can tell
 * without running a trap: it refuses the cycle unless it meets a proxy on the way.
 */
function hidesProxy(prototype: object): boolean {
  return trySetPrototypeOf(elementPrototype, prototype) && trySetPrototypeOf(elementPrototype, elementParent);
}

/**
 * A polyfill that has replaced `customElements` registers placeholders with the browser. They extend nothing, and so
 * would pass for proxies.
 */
function isPlaceholder({ class: type, registry }: DefineCall): boolean {
  const { get: getter, value } = getOwnPropertyDescriptor(window, 'customElements') ?? {};
  const replaced = value ? value !== registry : isScripted(getter);
  return replaced && registry === globals.customElements && getPrototypeOf(type as object) === functionPrototype;
}

/** The class's prototype, if we can touch it unnoticed. With class syntax it is always an ordinary object. */
function quietPrototype(call: DefineCall): object | undefined {
  const type = call.class;
  const value: unknown = isScripted(type) && getOwnPropertyDescriptor(type, 'prototype')?.value;
  if (typeof value !== 'object' || !value) return undefined;
  return startsWith(sourceOf(type), 'class') || isPlaceholder(call) || !hidesProxy(value) ? value : undefined;
}

function mayBeFormAssociated(type: unknown): boolean {
  for (let owner = type; isScripted(owner); owner = getPrototypeOf(owner)) {
    const descriptor = getOwnPropertyDescriptor(owner, 'formAssociated');
    if (descriptor) return !!(descriptor.get ?? descriptor.value);
  }
  return false;
}

function wrap(hook: Hook, call: DefineCall, name: CallbackName, callback: unknown): unknown {
  if (callback === undefined) call.callbacks[name] = undefined;
  // Wrapped, a callback from another realm would report its errors to this window, not its own.
  if (!isScripted(callback) || !isPrototypeOf(functionPrototype, callback)) return callback;
  call.callbacks[name] = callback;
  return function (this: Element, ...args: unknown[]): unknown {
    const { tap } = hook;
    return tap ? tap.callback(call, name, callback, this, args) : apply(callback, this, args);
  };
}

/** Puts a getter on the prototype that gives the wrapper once, and takes itself away. Returns what takes it away. */
function lend(hook: Hook, call: DefineCall, prototype: object, name: CallbackName): () => void {
  const original = getOwnPropertyDescriptor(prototype, name);
  const restore = (): void => {
    if (getOwnPropertyDescriptor(prototype, name)?.get !== accessor.get) return;
    if (original) defineProperty(prototype, name, bare(original));
    else deleteProperty(prototype, name);
  };
  const accessor = bare({
    configurable: true,
    get(): unknown {
      restore();
      const wrapper = wrap(hook, call, name, get(prototype, name));
      // That was the loan of a second hook, as in a test with the extension installed. The author's is back now.
      if (original?.get && getOwnPropertyDescriptor(prototype, name)?.get !== original.get) {
        call.callbacks[name] = get(prototype, name) as AnyFunction | undefined;
      }
      return wrapper;
    },
    set(this: object, value: unknown): void {
      restore();
      set(prototype, name, value, this);
    },
  });
  defineProperty(prototype, name, accessor);
  return restore;
}

/**
 * A registry copies the callbacks when `define` runs, so they are wrapped then or never. No missing callback is
 * supplied: that would change the order in which the browser runs other elements' reactions. Returns what removes any
 * getter that the registry did not read.
 */
export function wrapCallbacks(hook: Hook, call: DefineCall): () => void {
  const undo: (() => void)[] = [];
  const prototype = (call.prototype = quietPrototype(call));
  const lendAll = (names: CallbackName[]): void => {
    for (let i = 0; i < names.length; i++) undo[undo.length] = lend(hook, call, prototype!, names[i]!);
  };
  if (prototype) lendAll(LIFECYCLE);
  if (prototype && mayBeFormAssociated(call.class)) lendAll(FORM);
  return () => {
    for (let i = 0; i < undo.length; i++) undo[i]!();
  };
}
