import {
  classNameOf,
  classSource,
  type DefinitionRecord,
  describeTarget,
  type Fault,
  functionName,
  getPrototypeOf,
  isConnected,
  isNode,
  isObject,
  lookUp,
  ownKeys,
  ownValue,
  sourceOf,
} from '../../kit.ts';

/** Others, such as a request, a socket or a signal, usually go with the element that made them. */
const LASTING =
  /^(Window|MediaQueryList|VisualViewport|Screen(Orientation)?|Navigation|FontFaceSet|MediaDevices|NetworkInformation|ServiceWorkerContainer|CookieStore)$/;
const MOST_KEYS = 200;

/** Whether the target is still in use with the element gone. `shared`: other elements listen to it too. */
export function outlives(target: object, definition: DefinitionRecord, shared: boolean): boolean {
  if (isNode(target)) return isConnected(target);
  const builtIn: unknown = lookUp(getPrototypeOf(target)!, Symbol.toStringTag)?.as.value;
  if (builtIn !== 'EventTarget') return typeof builtIn === 'string' && LASTING.test(builtIn);
  return shared || !classSource(definition).includes(`new ${classNameOf(target)}`);
}

const valuesOf = (owner: object): unknown[] =>
  ownKeys(owner)
    .slice(0, MOST_KEYS)
    .map((key) => ownValue(owner, key));

/** The listener is the element, or is kept by it or by an object of its own, such as a controller. */
export function isHeldBy(element: Element, callback: object): boolean {
  const values = valuesOf(element);
  if (callback === element || values.includes(callback)) return true;
  const helpers = values.filter(
    (value): value is object => isObject(value) && !ArrayBuffer.isView(value) && !Array.isArray(value),
  );
  return helpers.map(valuesOf).some((inner) => inner.includes(element) && inner.includes(callback));
}

/** The listener is a method of the class, bound, or an arrow function in it that uses `this`. */
export function isInstanceCode(callback: object, definition: DefinitionRecord): boolean {
  if (typeof callback !== 'function') return false;
  const method = /^bound (.+)/.exec(functionName(callback))?.[1];
  if (method) return classSource(definition).includes(`.${method}.bind(this`);
  const code = sourceOf(callback);
  return /^[^{]*=>[^]*\bthis\b/.test(code) && classSource(definition).includes(code);
}

export function describeLeak(type: string, target: object): Pick<Fault, 'message' | 'fix'> {
  return {
    message: `A \`${type}\` listener on ${describeTarget(target)} is still there after the element was disconnected.`,
    fix: 'Remove the very same function in `disconnectedCallback` (`bind` makes a new one each time), or pass a `signal` and abort it there.',
  };
}
