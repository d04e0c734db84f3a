import { hostOf, isConnected, isElement, isNode, localName } from '../../ground/dom.ts';
import {
  apply,
  deref,
  hasOwn,
  isObject,
  lookUp,
  SafeMap,
  SafeSet,
  SafeWeakMap,
  sourceOf,
} from '../../ground/natives.ts';
import { intercept } from '../../ground/patch.ts';
import type { ElementRecord } from '../../record/elements.ts';
import { functionName } from '../../record/preview.ts';
import { captureSite, sourceOfSite } from '../../record/stacks.ts';
import { actingRecord } from '../actor.ts';
import { isWithin } from '../nodes.ts';
import { Marker } from './markers.ts';

/** Adding a listener takes the browser longer the more a target has, so only its first ones are counted. */
const MOST_COUNTED = 300;
const MOST_LISTED = 20_000;
const MOST_PLACES = 2000;
const MOST_TARGETS = 20;

const byTarget = new SafeWeakMap<object, Map<string, Marker>>();
const callbackIds = new SafeWeakMap<object, number>();
let lastCallbackId = 0;
const places = new SafeMap<string, Marker['source']>();
const targetsUsed = new SafeWeakMap<ElementRecord, WeakRef<object>[]>();

/** The types of which a node or the window has had a listener that is not counted. */
export const uncountedTypes = new SafeSet<string>();

/** Needs the original built-ins. */
export const markersOn = (target: object): Marker[] =>
  [...(byTarget.get(target)?.values() ?? [])].filter(({ isActive }) => isActive);

/** Where the element's code has put listeners outside itself. */
export const targetsUsedBy = (record: ElementRecord): WeakRef<object>[] => targetsUsed.get(record) ?? [];

const descriptorOf = (options: unknown, key: string): PropertyDescriptor | undefined => lookUp(options, key)?.as;
const isGetter = (found: PropertyDescriptor | undefined): boolean => !!found && !hasOwn(found, 'value');

function keyOf(type: string, callback: object, capture: unknown): string {
  if (!callbackIds.has(callback)) callbackIds.set(callback, ++lastCallbackId);
  return `${callbackIds.get(callback)}${capture ? '!' : ' '}${type}`;
}

/** Formatting a stack is slow, so listeners that are alike in class, target, type and function share the first one's. */
function placeOf(actor: ElementRecord | undefined, target: object, type: string, callback: object): Marker['source'] {
  const on = !isNode(target) ? '' : isElement(target) ? localName(target) : hostOf(target) ? '#' : '/';
  const code = typeof callback === 'function' ? `${functionName(callback)} ${sourceOf(callback).length}` : '';
  const key = `${actor?.definition?.id} ${on} ${type} ${code}`;
  if (!places.has(key) && places.size < MOST_PLACES) places.set(key, sourceOfSite(captureSite()));
  return places.get(key) ?? null;
}

function noteTarget(actor: ElementRecord, target: object): void {
  if (target === window || target === document) return;
  if (isNode(target) && (!isConnected(target) || isWithin(target, actor.element))) return;
  const known = targetsUsedBy(actor);
  let at = 0;
  while (at < known.length && (deref(known[at]!) ?? target) !== target) at++;
  if (at < MOST_TARGETS) known[at] = new WeakRef(target);
  targetsUsed.set(actor, known);
}

function noteAdding(target: EventTarget, type: string, callback: object, options: unknown): void {
  const actor = actingRecord();
  // A listener can keep a port or a request alive, and one for `unload` keeps the page out of the cache.
  const canCount = (target === window || isNode(target)) && type !== 'unload' && type !== 'beforeunload';
  if (!canCount && !actor) return;
  const capture = isObject(options) ? descriptorOf(options, 'capture') : { value: options };
  const once = descriptorOf(options, 'once');
  const signal = descriptorOf(options, 'signal');
  const key = keyOf(type, callback, capture?.value);
  const markers = byTarget.get(target) ?? new SafeMap<string, Marker>();
  const known = markers.get(key);
  if (known?.isActive) return known.attachAgain(target);
  known?.detach(target);
  markers.delete(key);
  if (markers.size % MOST_COUNTED === MOST_COUNTED - 1)
    markers.forEach((each, at) => each.isActive || markers.delete(at));
  const marker = known ?? new Marker(type, callback, !!capture?.value);
  marker.renew(!!once?.value, signal?.value);
  // The browser is about to read the options, and a getter must not run twice.
  const isReadable = !isGetter(capture) && !isGetter(once) && !isGetter(signal);
  if (canCount && isReadable && markers.size < MOST_COUNTED) marker.attach(target);
  else if (canCount && uncountedTypes.size < MOST_LISTED) uncountedTypes.add(type);
  if (markers.size >= MOST_LISTED) return;
  byTarget.set(target, markers.set(key, marker));
  marker.addedBy = actor?.id ?? 0;
  marker.source = placeOf(actor, target, type, callback);
  if (actor) noteTarget(actor, target);
}

function noteRemoving(target: EventTarget, type: string, callback: object, options: unknown): void {
  const markers = byTarget.get(target);
  if (!markers) return;
  const key = keyOf(type, callback, isObject(options) ? descriptorOf(options, 'capture')?.value : options);
  const marker = markers.get(key);
  marker?.detach(target);
  if (!marker?.hasHadSignal) markers.delete(key);
}

export function markListeners(): void {
  const before = (key: string, note: typeof noteAdding): unknown =>
    intercept<EventTarget | undefined>(EventTarget.prototype, key, 'value', (original, self, args) => {
      try {
        if (typeof args[0] === 'string' && isObject(args[1])) note(self ?? window, args[0], args[1], args[2]);
      } catch {
        // The arguments are wrong, as the browser is about to say.
      }
      return apply(original, self, args);
    });
  before('addEventListener', noteAdding);
  before('removeEventListener', noteRemoving);
}
