import { formatDuration, formatTime } from '../../model/profile/format-duration.ts';
import type { Recording } from '../../model/recording/recording.ts';
import { UNTIMED } from '../../protocol/events.ts';
import type { Column } from '../ui/table.tsx';
import { EventElement } from './event-element.tsx';
import { EventSummary, KindLabel, kindNameOf } from './event-parts.tsx';

const INDENT_PX = 6;
const MAX_INDENT = 6;

type ColumnId = 'time' | 'kind' | 'element' | 'details' | 'total' | 'self';

/** The columns of a table whose rows are indexes of events. */
export function eventColumns(recording: Recording): Record<ColumnId, Column<number>> {
  const { events, clockResolution } = recording;
  return {
    time: {
      id: 'time',
      label: 'Time',
      tooltip: 'Since the page began to load',
      width: 92,
      numeric: true,
      hideBelow: 460,
      cell: (event) => formatTime(events.start(event), clockResolution),
    },
    kind: {
      id: 'kind',
      label: 'Event',
      width: 100,
      grow: 0.3,
      cell: (event) => (
        <span style={{ paddingLeft: `${Math.min(MAX_INDENT, events.depth(event)) * INDENT_PX}px` }}>
          <KindLabel kind={kindNameOf(events, event)} />
        </span>
      ),
    },
    element: {
      id: 'element',
      label: 'Element',
      width: 110,
      grow: 1,
      cell: (event) => <EventElement recording={recording} event={event} />,
    },
    details: {
      id: 'details',
      label: 'Details',
      width: 100,
      grow: 2,
      cell: (event) => <EventSummary events={events} event={event} />,
    },
    total: {
      id: 'total',
      label: 'Duration',
      tooltip: 'With nested events. Empty where none of the page’s code ran.',
      width: 70,
      numeric: true,
      cell: (event) => formatDuration(events.cost(event), clockResolution),
    },
    self: {
      id: 'self',
      label: 'Self',
      tooltip: 'Without nested events',
      width: 70,
      numeric: true,
      hideBelow: 640,
      cell: (event) => events.duration(event) !== UNTIMED && formatDuration(events.self(event), clockResolution),
    },
  };
}
