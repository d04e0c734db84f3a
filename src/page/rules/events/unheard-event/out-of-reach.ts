import {
  type Addition,
  type Complaint,
  deref,
  describeTarget,
  type ElementRecord,
  getRootNode,
  hostAround,
  isBuiltInType,
  isConnected,
  isElement,
  isNode,
  isWithin,
  knownRecord,
  lastHeard,
  leafSource,
  parentNode,
  recordAround,
  SafeMap,
  shadowRootOf,
  typesAwaitedOn,
} from '../../kit.ts';
import { maySend } from '../senders.ts';
import { idleListener, stopsFrom, type Unheard } from './unheard.ts';

const MOST_TYPES = 2000;
const MOST_TARGETS = 8;
const MANY_TYPES = 10;

const awaitedOn = new SafeMap<string, WeakRef<EventTarget>[]>();

/** Keeps the first few targets that have listeners for each of the page's own types. */
export function noteListener({ listener: { type }, target }: Addition): void {
  let targets = awaitedOn.get(type);
  if (!targets && awaitedOn.size < MOST_TYPES && !isBuiltInType(type)) awaitedOn.set(type, (targets = []));
  if (targets && targets.length < MOST_TARGETS) targets[targets.length] = new WeakRef(target);
}

/** The component on or in which the first listener for the type was put. */
export function waitingElement(type: string): ElementRecord | undefined {
  const first = awaitedOn.get(type)?.[0];
  const on = first && deref(first);
  return isNode(on) ? recordAround(on) : undefined;
}

/** The target is in a shadow tree, and the listener is not. */
const isOutsideRootOf = (target: EventTarget, on: EventTarget): boolean =>
  isNode(target) && !!hostAround(target) && !(isNode(on) && isWithin(on, getRootNode(target)));

/** It listens for many types, or from far above, as a framework does. */
const mayDelegate = (on: EventTarget, target: EventTarget): boolean =>
  typesAwaitedOn(on).length > MANY_TYPES ||
  !isNode(on) ||
  on === document ||
  getRootNode(on) !== getRootNode(target as Node);

/** A listener on the target or above it, which the event would have reached had it been made or timed otherwise. */
export function onThePath(
  { type, bubbles, composed, moment, detached, atStart }: Unheard,
  target: EventTarget,
): Complaint | undefined {
  const on = stopsFrom(target).find((stop) => idleListener(stop, type));
  if (!on) return undefined;
  const listener = idleListener(on, type)!;
  const where = describeTarget(on);
  if (listener.addedAt > moment) {
    if (!atStart || listener.addedBy || isBuiltInType(type)) return undefined;
    return {
      message: `\`${type}\` was dispatched as the element was set up, before the listener on ${where} was added.`,
      fix: 'Add the listener before the element is defined or inserted, or offer the state as a property or a promise too.',
      weak: true,
    };
  }
  if (detached) {
    if (!bubbles) return undefined;
    return {
      message: `\`${type}\` was dispatched while the element was in no document, so it could not reach the listener on ${where}.`,
      fix: 'Dispatch it once the element is connected.',
      weak: !!listener.addedBy || isBuiltInType(type),
    };
  }
  const leavesRoot = isOutsideRootOf(target, on);
  // `trapped-event` speaks of those.
  if (bubbles || (leavesRoot && !composed)) return undefined;
  // Components listen for their own events of that name, and frameworks for all of the browser's.
  const isComponents = !!knownRecord(on) && !!listener.addedBy;
  if (isBuiltInType(type) && (isComponents || mayDelegate(on, target))) return undefined;
  return {
    message: `\`${type}\` does not bubble, so it never reaches the listener on ${where}.`,
    fix: `Create the event with \`{ bubbles: true${leavesRoot ? ', composed: true' : ''} }\`, or listen on the element itself.`,
    weak: isBuiltInType(type) || isComponents,
  };
}

/** A listener below the target or beside it, where no event from there can go. */
export function offThePath({ type, definition, detached }: Unheard, target: EventTarget): Complaint | undefined {
  if (lastHeard(type)) return undefined;
  const stops = stopsFrom(target);
  for (const on of (awaitedOn.get(type) ?? []).flatMap((reference) => deref(reference) ?? [])) {
    if (stops.includes(on) || !idleListener(on, type)) continue;
    if (detached && (on === window || on === document)) {
      return {
        message: `\`${type}\` was dispatched while the element was in no document, so it could not reach the listener on ${describeTarget(on)}.`,
        fix: `Dispatch it while the element is connected, or on ${describeTarget(on)} itself.`,
      };
    }
    const owner = isNode(on) ? recordAround(on) : undefined;
    const isBelow = target === window ? isNode(on) : isNode(on) && isNode(target) && isWithin(on, target);
    if (!isNode(on) || !isConnected(on)) continue;
    // Elements of one library share names of events, and each listens for those of its own parts.
    const isNeighbour =
      isNode(target) &&
      isElement(target) &&
      owner?.element === on &&
      (parentNode(on) === parentNode(target) || parentNode(on) === target || getRootNode(on) === shadowRootOf(target));
    const isStranger = isNeighbour && owner.definition !== definition && !maySend(owner.definition, type, leafSource);
    const isFromTop = target === window || target === document;
    if (!(isFromTop ? isBelow : isStranger)) continue;
    const from = describeTarget(target);
    return {
      message: `\`${type}\` was dispatched on ${from}, and the listener is on ${describeTarget(on)}, ${isBelow ? 'below' : 'beside'} it. Events travel only upwards.`,
      fix: `Listen on ${from} or on what contains both, or dispatch the event on the element that waits for it.`,
      weak: !isFromTop,
    };
  }
  return undefined;
}
