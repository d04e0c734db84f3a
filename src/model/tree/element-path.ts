import type { TreeNode } from './tree-node.ts';

/** Names an element in a way that outlasts its document: at each level, which of the siblings with its label. */
export type ElementPath = { label: string; nth: number }[];

const labelOf = (node: TreeNode): string => (node.element ? `${node.name}#${node.idAttribute}` : '');
const childrenLabelled = (parent: TreeNode, label: string): TreeNode[] =>
  parent.children.filter((child) => labelOf(child) === label);

export function pathOf(target: TreeNode): ElementPath {
  const path: ElementPath = [];
  for (let node = target; node.parent; node = node.parent) {
    const label = labelOf(node);
    path.push({ label, nth: childrenLabelled(node.parent, label).indexOf(node) });
  }
  return path.reverse();
}

export function findByPath(root: TreeNode, path: ElementPath): TreeNode | undefined {
  let node: TreeNode | undefined = root;
  for (const { label, nth } of path) node = node && childrenLabelled(node, label)[nth];
  return node;
}
