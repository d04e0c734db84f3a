import { Recording } from '../src/model/recording/recording.ts';
import { ElementTree } from '../src/model/tree/element-tree.ts';
import { TreeSearch } from '../src/model/tree/tree-search.ts';
import { TreeView } from '../src/model/tree/tree-view.ts';
import { PATCH_FIELD_COUNT, PatchField } from '../src/protocol/tree.ts';
import { ratioRow, type Row } from './report.ts';

const NAMES = ['', 'x-list', 'x-item', 'x-icon'];
const SEARCHES = 10;

function treeView(elements: number): TreeView {
  const tree = new ElementTree();
  const patches = new Float64Array(elements * PATCH_FIELD_COUNT);
  for (let id = 1; id <= elements; id++) {
    const row = patches.subarray((id - 1) * PATCH_FIELD_COUNT);
    row[PatchField.id] = id;
    row[PatchField.parent] = Math.floor(id / 10);
    row[PatchField.name] = (id % 3) + 1;
  }
  tree.open({ id: 1, frameId: 0, url: '' });
  tree.apply(1, { patches, strings: NAMES }, true);
  return new TreeView(tree);
}

function searchTime(view: TreeView): number {
  const start = performance.now();
  for (let i = 0; i < SEARCHES; i++) {
    view.setFilter(new TreeSearch('icon', new Recording()).matches);
    if (!view.rows.length) throw new Error('The search found nothing.');
  }
  return (performance.now() - start) / SEARCHES;
}

export function treeSearchRow(rounds: number): Row {
  const views = [treeView(100_000), treeView(10_000)];
  const times = Array.from({ length: rounds + 1 }, () => views.map(searchTime)).slice(1);
  return ratioRow(
    'tree search, time: 100,000 elements against 10,000',
    times.map(([large]) => large!),
    times.map(([, small]) => small!),
    12,
  );
}
