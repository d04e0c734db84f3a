import type { JSX } from 'preact';
import { formatDuration } from '../../model/profile/format-duration.ts';
import { type InteractionRow, sharesOf, type TagShare } from '../../model/profile/interactions.ts';
import type { Recording } from '../../model/recording/recording.ts';
import { showInteraction } from '../timeline/links.ts';
import { Button } from '../ui/button.tsx';
import { savedSort } from '../ui/sort.ts';
import { type Column, SortedTable } from '../ui/table.tsx';
import { Toolbar, ToolbarSpacer, ToolbarText } from '../ui/toolbar.tsx';
import { countColumn, tagColumn, WASTED_TOOLTIP } from './sum-columns.tsx';

const sort = savedSort('profile.shares', 'self', true);

export function InteractionShares({ recording, row }: { recording: Recording; row: InteractionRow }): JSX.Element {
  const columns: Column<TagShare>[] = [
    tagColumn('Component'),
    countColumn('events', 'Events'),
    {
      id: 'self',
      label: 'Self',
      width: 74,
      numeric: true,
      cell: ({ self }) => formatDuration(self, recording.clockResolution),
      sortBy: ({ self }) => self,
    },
    { ...countColumn('wastedRenders', 'Wasted'), tooltip: WASTED_TOOLTIP },
  ];
  return (
    <>
      <Toolbar label="Selected interaction">
        <ToolbarText>{recording.events.name(row.event)}</ToolbarText>
        <ToolbarSpacer />
        <Button onClick={() => showInteraction(row)}>Show its events</Button>
      </Toolbar>
      <SortedTable label="Components" columns={columns} rows={sharesOf(row)} sort={sort} keyOf={({ tag }) => tag} />
    </>
  );
}
