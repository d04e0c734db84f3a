import { INTO_SHADOW } from '../../protocol/overlay.ts';
import { firstElementChild, firstInRoot, hostOf, nextElementSibling } from '../ground/dom.ts';
import { shadowRootOf } from '../watch/observers.ts';

// The tree has custom elements only. These are the plain nodes inside them that the user points at.

let aim: { from: WeakRef<Element>; descent: number[] } | undefined;
let chosen: WeakRef<Node> | undefined;

export function aimAt(from: Element, descent: number[]): void {
  aim = { from: new WeakRef(from), descent };
}

function childAt(parent: Node, index: number): Element | undefined {
  let child = hostOf(parent) ? firstInRoot(parent as ShadowRoot) : firstElementChild(parent as Element);
  for (let left = index; child && left > 0; left--) child = nextElementSibling(child);
  return child ?? undefined;
}

/** The innermost element under the picker, as far down as the agent knows the shadow roots. */
export function aimedNode(): Element | undefined {
  let element = aim?.from.deref();
  let parent: Node | undefined = element;
  for (const step of aim?.descent ?? []) {
    parent = parent && (step === INTO_SHADOW ? shadowRootOf(element!) : childAt(parent, step));
    if (parent && step !== INTO_SHADOW) element = parent as Element;
  }
  return element;
}

export function chooseNode(node: Node | undefined): void {
  chosen = node && new WeakRef(node);
}

export const chosenNode = (): Node | undefined => chosen?.deref();
