import type { RegistryEntry } from '../../model/registry/registry.ts';
import { shownPosition } from '../../model/sources/paths.ts';
import type { Column } from '../ui/table.tsx';
import { ClassName, Instances, Name, Source, timeText } from './cells.tsx';
import { classOf, packageOf, placeOf } from './entries.ts';

type EntryColumn = Column<RegistryEntry>;

const textColumn = (
  column: Omit<EntryColumn, 'cell'>,
  text: (entry: RegistryEntry) => string | null | undefined,
): EntryColumn => ({ ...column, cell: text, sortBy: (entry) => text(entry) ?? null });

const COLUMNS: EntryColumn[] = [
  {
    id: 'name',
    label: 'Name',
    width: 170,
    grow: 2,
    cell: (entry) => <Name entry={entry} />,
    sortBy: ({ name }) => name,
  },
  {
    id: 'class',
    label: 'Class',
    width: 110,
    grow: 1,
    cell: (entry) => <ClassName entry={entry} />,
    sortBy: (entry) => classOf(entry)?.className ?? null,
  },
  {
    id: 'instances',
    label: 'Instances',
    tooltip: 'Elements in the page now. In a trace, those that have events.',
    width: 84,
    numeric: true,
    cell: (entry) => <Instances entry={entry} />,
    sortBy: ({ instances }) => instances,
  },
  textColumn({ id: 'library', label: 'Library', width: 84, hideBelow: 520 }, ({ definition }) => definition?.library),
  textColumn({ id: 'package', label: 'Package', width: 110, grow: 1.5, hideBelow: 900 }, packageOf),
  textColumn(
    { id: 'registry', label: 'Registry', width: 78, hideBelow: 1000 },
    ({ definition }) => definition?.registry,
  ),
  {
    id: 'defined',
    label: 'Defined',
    tooltip: 'When define() ran, from the start of its document',
    width: 78,
    numeric: true,
    hideBelow: 600,
    cell: (entry) => timeText(entry, entry.definition?.definedAt),
    sortBy: ({ definition }) => definition?.definedAt ?? null,
  },
  {
    id: 'waited',
    label: 'Waited',
    tooltip: 'How long the first element waited for this definition',
    width: 78,
    numeric: true,
    hideBelow: 680,
    cell: (entry) => timeText(entry, entry.waited),
    sortBy: ({ waited }) => waited,
  },
  {
    id: 'source',
    label: 'Source',
    tooltip: 'Where the author’s code called define()',
    width: 130,
    grow: 1,
    hideBelow: 800,
    cell: (entry) => <Source entry={entry} />,
    sortBy(entry) {
      const place = placeOf(entry);
      return place ? `${shownPosition(place).url}:${shownPosition(place).line}` : null;
    },
  },
];

const FRAME_COLUMN = textColumn({ id: 'frame', label: 'Frame', width: 110, grow: 1, hideBelow: 460 }, ({ document }) =>
  document.frameId === 0 ? 'top' : document.url.replace(/^https?:\/\//, ''),
);

/** The frame has a column only where there is more than one. */
export const columnsFor = (entries: readonly RegistryEntry[]): EntryColumn[] =>
  entries.some(({ document }) => document !== entries[0]!.document) ? [...COLUMNS, FRAME_COLUMN] : COLUMNS;
