import {
  assignedNodes,
  assignedSlot,
  getAttribute,
  getRootNode,
  hostOf,
  isElement,
  isNode,
  isSlot,
  listLength,
  localName,
  parentNode,
  parentOrHost,
  queryRoot,
  rootMode,
  slotAssignment,
} from '../../ground/dom.ts';
import { slice } from '../../ground/natives.ts';
import { shadowRootOf } from '../../watch/observers.ts';

// All of this is safe inside the page's calls.

const LONGEST_ROUTE = 60;
const LONGEST_NAME = 60;
const MOST_SLOTS = 50;

/** The way that an event will take, as the DOM stands now. */
export interface Route {
  stops: EventTarget[];
  /** The indexes of the hosts at which it is retargeted. */
  retargeted: number[];
  /** It goes on beyond the last stop. */
  cut: boolean;
}

/** `assignedSlot` hides a slot in a closed root, which the event passes all the same. */
function slotTaking(element: Element): Element | null {
  const parent = parentNode(element);
  const root = parent && isElement(parent) ? shadowRootOf(parent) : undefined;
  if (!root) return null;
  if (rootMode(root) === 'open') return assignedSlot(element);
  const slots = queryRoot(root, 'slot');
  // Listing a slot's nodes for each of its children's events would take quadratic time, so names are tried first.
  const name = slotAssignment(root) === 'manual' ? undefined : (getAttribute(element, 'slot') ?? '');
  for (let i = 0; i < listLength(slots) && i < MOST_SLOTS; i++) {
    const slot = slots[i]!;
    if (!isSlot(slot)) continue;
    if (name === (getAttribute(slot, 'name') ?? '')) return slot;
    const nodes = name === undefined ? assignedNodes(slot) : [];
    for (let at = 0; at < nodes.length; at++) if (nodes[at] === element) return slot;
  }
  return null;
}

export function routeOf(target: Node, composed: boolean): Route {
  const route: Route = { stops: [], retargeted: [], cut: false };
  const { stops, retargeted } = route;
  let root = getRootNode(target);
  for (let node: Node | undefined = target; node; node = (isElement(node) && slotTaking(node)) || parentOrHost(node)) {
    if ((route.cut = stops.length >= LONGEST_ROUTE)) break;
    stops[stops.length] = node;
    if (node === document) stops[stops.length] = window;
    const host = node === root ? hostOf(root) : undefined;
    if (!host) continue;
    if (!composed) break;
    if (stops.length < LONGEST_ROUTE) retargeted[retargeted.length] = stops.length;
    root = getRootNode(host);
  }
  return route;
}

export function nameOfStop(stop: EventTarget): string {
  if (stop === window) return 'window';
  if (stop === document) return '#document';
  if (!isNode(stop)) return '#node';
  return isElement(stop) ? slice(localName(stop), 0, LONGEST_NAME) : hostOf(stop) ? '#shadow-root' : '#node';
}
