import { type ElementPath, findByPath, pathOf } from '../../model/tree/element-path.ts';
import { selectedElement } from '../selection.ts';
import { tree } from '../tree.ts';
import { throttle } from '../watch.ts';
import { select } from './tree-keys.ts';
import { treeView } from './view-state.ts';

const RETRY_MS = 200;

const pageAddress = (): string | undefined => tree.top?.root.name.split(/[?#]/, 1)[0];

/** When the selected element goes with its document, selects the one that takes its place in the same page. */
export function keepSelectionAcrossReloads(): void {
  let lost: { path: ElementPath; page: string | undefined } | null = null;

  selectedElement.subscribe((selected) => {
    if (selected) lost = null;
  });

  tree.documentClosing.on((closing) => {
    const node = tree.get(selectedElement.value);
    const goes = node?.ancestors().includes(closing);
    if (node && goes) lost = { path: pathOf(node), page: pageAddress() };
    if (goes || selectedElement.value?.document === closing.document) selectedElement.value = null;
  });

  const restore = (): void => {
    const node = lost && lost.page === pageAddress() ? findByPath(tree.root, lost.path) : undefined;
    // Selecting an element that the search leaves out would end the search.
    if (node?.isCustomElement && (!treeView.isFiltered || treeView.rows.indexOf(node) >= 0)) select(node);
  };
  treeView.changed.on(throttle(restore, RETRY_MS));
}
