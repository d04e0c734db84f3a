import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { NO_FILTER } from '../../model/recording/event-filter.ts';
import type { TimeOrder } from '../../model/recording/time-order.ts';
import { highlight } from '../highlight.ts';
import { liveRecording } from '../state.ts';
import { Button } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { Table } from '../ui/table.tsx';
import { eventColumns } from './event-columns.tsx';
import { elementOf, nodeOf } from './event-element.tsx';
import { selectEvent, zoomToEvent } from './links.ts';
import { changeFilter, selectedEvent, selectedRange, watchTimeline } from './timeline-state.ts';

/** The positions of the events that start in the selected range. */
export function listedPositions(order: TimeOrder): { first: number; count: number } {
  const range = selectedRange.value;
  if (!range) return { first: 0, count: order.length };
  const first = order.search(range.from);
  return { first, count: order.search(Math.floor(range.to) + 1) - first };
}

function showAll(): void {
  changeFilter(NO_FILTER);
  selectedRange.value = null;
}

export function EventList(): JSX.Element {
  const { recording, matching } = watchTimeline();
  const { order } = matching;
  const isLive = recording === liveRecording;
  const { first, count } = listedPositions(order);
  const selected = selectedEvent.value;
  const activeIndex = order.positionOf(selected) - first;
  useEffect(() => () => highlight(null), []);
  if (!count)
    return <EmptyState title="No event matches" action={<Button onClick={showAll}>Show all events</Button>} />;

  const outline = (event: number | null): void => {
    const element = elementOf(recording, event ?? -1);
    highlight(nodeOf(recording, element) ? element : null);
  };
  return (
    <Table
      key={isLive}
      label="Events"
      columns={Object.values(eventColumns(recording))}
      count={count}
      rowAt={(index) => order.at(first + index)}
      activeIndex={activeIndex >= 0 && activeIndex < count ? activeIndex : -1}
      revealKey={selected}
      followEnd={isLive && selected < 0}
      onActivate={(index) => selectEvent(order.at(first + index))}
      onKeyDown={({ key }) => key === 'Enter' && zoomToEvent(selected)}
      onHover={outline}
    />
  );
}
