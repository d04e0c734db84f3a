import { INTO_SHADOW } from '../../protocol/overlay.ts';
import { anyShadowRoot } from '../shadow-roots.ts';

export interface Point {
  clientX: number;
  clientY: number;
}

const MOST_CHILDREN = 200;

/** Hit testing passes over these, and libraries make their disabled controls so. */
function untouchableChildAt(parent: Element, { clientX: x, clientY: y }: Point): Element | undefined {
  if (parent.childElementCount > MOST_CHILDREN) return undefined;
  return Array.from(parent.children).findLast((child) => {
    const { left, top, right, bottom } = child.getBoundingClientRect();
    if (x < left || x >= right || y < top || y >= bottom) return false;
    const isUntouchable = child.closest('[inert]') || getComputedStyle(child).pointerEvents === 'none';
    return isUntouchable && child.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  });
}

/** The innermost element at a point, through open and closed shadow roots. */
export function elementAt(point: Point): Element | undefined {
  let element = document.elementFromPoint(point.clientX, point.clientY) ?? undefined;
  for (let root; element && (root = anyShadowRoot(element));) {
    const inner = root.elementFromPoint(point.clientX, point.clientY);
    if (inner?.getRootNode() !== root) break;
    element = inner;
  }
  for (let child; element && (child = untouchableChildAt(element, point));) element = child;
  return element;
}

const hostOf = (node: Node | null): Element | undefined => (node instanceof ShadowRoot ? node.host : undefined);
const parentOf = (element: Element): Element | undefined => element.parentElement ?? hostOf(element.parentNode);

/** `assignedSlot` does not see into closed roots. */
function slotOf(element: Element): Element | undefined {
  const root = element.parentElement && anyShadowRoot(element.parentElement);
  return Array.from(root?.querySelectorAll('slot') ?? []).find((slot) => slot.assignedElements?.().includes(element));
}

/** The element and those that it is rendered in, innermost first. */
export function renderedAncestors(start: Element | undefined): Element[] {
  const ancestors: Element[] = [];
  for (let element = start; element; element = slotOf(element) ?? parentOf(element)) ancestors.push(element);
  return ancestors;
}

function isInClosedRoot(element: Element): boolean {
  const root = element.getRootNode();
  return root instanceof ShadowRoot && (root.mode === 'closed' || isInClosedRoot(root.host));
}

/** `createElement(tag, { is })` sets no attribute; only serializing shows the name. */
const hasCustomName = (element: Element): boolean =>
  element.localName.includes('-') || element.hasAttribute('is') || /^<[^\s>]+ is="/.test(element.outerHTML);

/**
 * The nearest element that may cross to the agent, which goes on from there. It has to be an HTML element, and from a
 * closed root the page's world gets only what it could reach anyway by defining a name.
 */
export function nearestForAgent(start: Element | undefined): HTMLElement | undefined {
  for (let element = start; element; element = parentOf(element)) {
    if (element.namespaceURI !== 'http://www.w3.org/1999/xhtml') continue;
    if (!isInClosedRoot(element) || hasCustomName(element)) return element as HTMLElement;
  }
  return undefined;
}

/** The way down from an ancestor, which names a node without handing it over. */
export function descentTo(inner: Element, ancestor: Element): number[] {
  const steps: number[] = [];
  for (let element = inner; element !== ancestor; element = parentOf(element)!) {
    steps.unshift(Array.from(element.parentNode!.children).indexOf(element));
    if (!element.parentElement) steps.unshift(INTO_SHADOW);
  }
  return steps;
}
