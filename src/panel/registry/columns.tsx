import type { RegistryEntry } from '../../model/registry/registry.ts';
import { SourceLink } from '../devtools/source-link.tsx';
import type { Column } from '../ui/table.tsx';
import { ClassName, Instances, Name, timeText } from './cells.tsx';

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
    sortBy: ({ definition }) => definition?.className ?? null,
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
  textColumn(
    { id: 'registry', label: 'Registry', width: 78, hideBelow: 780 },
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
    tooltip: 'Where define() was called',
    width: 130,
    grow: 1,
    hideBelow: 880,
    cell: ({ definition }) => definition?.source && <SourceLink location={definition.source} />,
    sortBy: ({ definition }) => (definition?.source ? `${definition.source.url}:${definition.source.line}` : null),
  },
];

const FRAME_COLUMN = textColumn({ id: 'frame', label: 'Frame', width: 110, grow: 1, hideBelow: 460 }, ({ document }) =>
  document.frameId === 0 ? 'top' : document.url.replace(/^https?:\/\//, ''),
);

/** The frame has a column only where there is more than one. */
export const columnsFor = (entries: readonly RegistryEntry[]): EntryColumn[] =>
  entries.some(({ document }) => document !== entries[0]!.document) ? [...COLUMNS, FRAME_COLUMN] : COLUMNS;
