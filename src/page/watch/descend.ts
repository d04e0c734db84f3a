import { firstElementChild, firstInRoot, nextElementSibling } from '../ground/dom.ts';
import { shadowRootOf } from './observers.ts';

/** Visits an element and all below it, shadow trees first, with no recursion. `visit` says whether to go below one. */
export function descend(top: Element, visit: (element: Element) => boolean): void {
  const pending = [top];
  for (let size = 1; size;) {
    const element = pending[--size]!;
    const sibling = element !== top && nextElementSibling(element);
    if (sibling) pending[size++] = sibling;
    if (!visit(element)) continue;
    const child = firstElementChild(element);
    if (child) pending[size++] = child;
    const root = shadowRootOf(element);
    const shadowChild = root && firstInRoot(root);
    if (shadowChild) pending[size++] = shadowChild;
  }
}
