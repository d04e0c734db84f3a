import type { ElementRef } from '../model/element-ref.ts';
import { ElementTree } from '../model/tree/element-tree.ts';
import { FrameLocator } from '../model/tree/frame-locator.ts';
import type { TreeNode } from '../model/tree/tree-node.ts';
import { session } from './state.ts';
import { watch } from './watch.ts';

/** The live page's elements. An imported trace has no tree. */
export const tree = new ElementTree();
tree.follow(session);
new FrameLocator(session, tree).start();

/** A component that calls this renders again as the tree changes. The node is undefined unless it is in the page. */
export function watchNode(element: ElementRef | null): { node: TreeNode | undefined; revision: number } {
  return { node: tree.get(element), revision: watch(tree.changed).value };
}
