import type { JSX } from 'preact';
import { formatCount } from '../../model/format-count.ts';
import { formatDuration } from '../../model/profile/format-duration.ts';
import type { Sums } from '../../model/profile/profile.ts';
import type { KindName, Micros } from '../../protocol/events.ts';
import { showEvent } from '../timeline/links.ts';
import { TagLabel } from '../ui/element-label.tsx';
import type { Column } from '../ui/table.tsx';

export type Phases = [kind: KindName, sums: Sums][];

/** Self time as a share of `longest`, coloured by phase. */
export function SelfBar({ phases, longest }: { phases: Phases; longest: Micros }): JSX.Element {
  return (
    <span class="profile-bar">
      {phases.map(([kind, { self }]) => (
        <span
          key={kind}
          data-tooltip={kind}
          style={{ width: `${(100 * self) / (longest || 1)}%`, background: `var(--kind-${kind})` }}
        />
      ))}
    </span>
  );
}

export const WASTED_TOOLTIP = 'Renders that changed no DOM and passed nothing new on';

export const tagColumn = (label: string): Column<{ tag: string }> => ({
  id: 'tag',
  label,
  width: 130,
  grow: 1,
  cell: ({ tag }) => <TagLabel name={tag || '?'} />,
  sortBy: ({ tag }) => tag,
});

/** Empty where the count is 0. */
export const countColumn = <Key extends string>(id: Key, label: string): Column<Record<Key, number>> => ({
  id,
  label,
  width: 66,
  numeric: true,
  cell: (row) => row[id] > 0 && formatCount(row[id]),
  sortBy: (row) => row[id],
});

/** The columns that a definition and a phase share. */
export function sumColumns<Row extends Sums>(resolution: Micros): Column<Row>[] {
  const time = (id: 'self' | 'total' | 'worst', label: string, tooltip: string): Column<Row> => ({
    id,
    label,
    tooltip,
    width: 66,
    numeric: true,
    cell: (row) => row.timedCalls > 0 && formatDuration(row[id], resolution),
    sortBy: (row) => (row.timedCalls ? row[id] : null),
  });
  return [
    { ...countColumn('calls', 'Calls'), width: 62 },
    time('self', 'Self', 'Time without nested events'),
    time('total', 'Total', 'Time with nested events'),
    {
      ...time('worst', 'Worst', 'The longest single event. Click it, or press Enter on its row, to see it.'),
      cell: ({ worst, worstEvent }) =>
        worstEvent >= 0 && (
          <button type="button" class="link" tabIndex={-1} onClick={() => showEvent(worstEvent)}>
            {formatDuration(worst, resolution)}
          </button>
        ),
    },
  ];
}
