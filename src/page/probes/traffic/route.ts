import { getRootNode, hostOf, isElement, isNode, localName, parentOrHost } from '../../ground/dom.ts';
import { slice } from '../../ground/natives.ts';
import { slotOf } from '../nodes.ts';

// All of this is safe inside the page's calls.

const LONGEST_ROUTE = 60;
const LONGEST_NAME = 60;

/** The way that an event will take, as the DOM stands now. */
export interface Route {
  stops: EventTarget[];
  /** The indexes of the hosts at which it is retargeted. */
  retargeted: number[];
  /** It goes on beyond the last stop. */
  cut: boolean;
}

export function routeOf(target: Node, composed: boolean): Route {
  const route: Route = { stops: [], retargeted: [], cut: false };
  const { stops, retargeted } = route;
  let root = getRootNode(target);
  for (let node: Node | undefined = target; node; node = (isElement(node) && slotOf(node)) || parentOrHost(node)) {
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
