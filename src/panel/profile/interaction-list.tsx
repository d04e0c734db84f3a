import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { formatCount } from '../../model/format-count.ts';
import { formatDuration, formatTime } from '../../model/profile/format-duration.ts';
import { type InteractionRow, sharesOf } from '../../model/profile/interactions.ts';
import type { Recording } from '../../model/recording/recording.ts';
import { watchRecording } from '../state.ts';
import { EventSummary } from '../timeline/event-parts.tsx';
import { showInteraction } from '../timeline/links.ts';
import { selectedRange } from '../timeline/timeline-state.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { savedSort } from '../ui/sort.ts';
import { SplitPane } from '../ui/split-pane.tsx';
import { type Column, SortedTable } from '../ui/table.tsx';
import { InteractionShares } from './interaction-shares.tsx';
import { watchInteractions } from './interaction-state.ts';
import { countColumn, WASTED_TOOLTIP } from './sum-columns.tsx';

const selectedEvent = signal(-1);
const sort = savedSort('profile.interactions', 'time', true);

const columnsFor = ({ events, clockResolution }: Recording): Column<InteractionRow>[] => [
  {
    id: 'start',
    label: 'When',
    width: 92,
    numeric: true,
    hideBelow: 560,
    cell: ({ event }) => formatTime(events.start(event), clockResolution),
    sortBy: ({ event }) => events.start(event),
  },
  {
    id: 'input',
    label: 'Interaction',
    width: 150,
    grow: 2,
    cell: ({ event }) => <EventSummary events={events} event={event} />,
    sortBy: ({ event }) => events.name(event),
  },
  {
    id: 'time',
    label: 'Time',
    tooltip: 'What the components took, in all of its events',
    width: 70,
    numeric: true,
    cell: (row) => row.events > 0 && formatDuration(row.time, clockResolution),
    sortBy: ({ time }) => time,
  },
  { ...countColumn('events', 'Events'), hideBelow: 440 },
  { ...countColumn('wastedRenders', 'Wasted'), tooltip: WASTED_TOOLTIP },
  {
    id: 'tags',
    label: 'Components',
    width: 110,
    grow: 1,
    hideBelow: 680,
    cell: (row) => (
      <span class="mono">
        {sharesOf(row)
          .slice(0, 5)
          .map(({ tag }) => tag || '?')
          .join(', ')}
      </span>
    ),
  },
];

/** What the user did, the slowest first, and the components that the selected one kept busy. */
export function InteractionList(): JSX.Element {
  const { recording } = watchRecording();
  const { events } = recording;
  const { from = -Infinity, to = Infinity } = selectedRange.value ?? {};
  const { rows: all } = watchInteractions();
  const rows = all.filter(({ event }) => events.start(event) >= from && events.start(event) <= to);
  const selected = rows.find(({ event }) => event === selectedEvent.value) ?? rows[0];
  if (!selected && all.length)
    return <EmptyState title={`None of ${formatCount(all.length, 'interaction')} starts in this range`} />;
  if (!selected) {
    return (
      <EmptyState title="No interactions yet">
        Click or type in the page to see which components each input keeps busy.
      </EmptyState>
    );
  }
  return (
    <SplitPane
      id="profile.shares"
      label="Resize the components"
      initial={60}
      first={
        <SortedTable
          label="Interactions"
          columns={columnsFor(recording)}
          rows={rows}
          sort={sort}
          keyOf={({ event }) => event}
          selectedKey={selected.event}
          onSelect={({ event }) => (selectedEvent.value = event)}
          onKeyDown={({ key }) => key === 'Enter' && showInteraction(selected)}
        />
      }
      second={<InteractionShares recording={recording} row={selected} />}
    />
  );
}
