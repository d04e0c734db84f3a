import type { ElementRef } from '../../model/element-ref.ts';
import type { TreeNode } from '../../model/tree/tree-node.ts';
import { tree } from '../tree.ts';

/** The custom element around a node of the tree, in whichever frame. */
export const enclosing = (node: TreeNode | undefined): TreeNode | undefined =>
  node?.ancestors().find(({ isCustomElement }) => isCustomElement);

/** What an agent has named. With `element` 0 it found none, which leaves the custom element around its frame. */
export const nearest = (ref: ElementRef): TreeNode | undefined =>
  ref.element ? tree.get(ref) : enclosing(tree.get(ref));
