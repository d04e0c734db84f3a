import { ElementTree } from '../../src/model/tree/element-tree.ts';
import type { TreeNode } from '../../src/model/tree/tree-node.ts';
import type { RecordOptions, Tab } from './tab.ts';

/** Records the tab, and keeps the panel's tree store up to date. */
export async function recordWithTree(tab: Tab, options: RecordOptions = {}) {
  const tree = new ElementTree();
  const recorder = await tab.record({ ...options, setUp: (session) => tree.follow(session) });
  /** The top document's tree, a line for each element, indented by one space a level. */
  function lines(describe = (node: TreeNode) => node.name): string[] {
    const found: string[] = [];
    const below = (node: TreeNode, depth: number) => node.children.map((child) => ({ node: child, depth })).reverse();
    const pending = tree.top ? below(tree.top.root, 0) : [];
    for (let next; (next = pending.pop());) {
      found.push(' '.repeat(next.depth) + describe(next.node));
      for (const child of below(next.node, next.depth + 1)) pending.push(child);
    }
    return found;
  }
  /** The names in every open document. */
  const names = () => [...tree.documents.values()].flatMap(({ nodes }) => [...nodes.values()].map(({ name }) => name));
  return { recorder, session: recorder.session, tree, lines, names };
}
