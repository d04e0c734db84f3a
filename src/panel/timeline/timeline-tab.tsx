import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { watchRecording } from '../state.ts';
import { SplitPane } from '../ui/split-pane.tsx';
import { FlameChart } from './chart/flame-chart.tsx';
import { EventDetails } from './details/event-details.tsx';
import { EventList } from './event-list.tsx';
import { FilterBar } from './filter-bar.tsx';
import { NoEvents, RecordingFrame } from './recording-frame.tsx';
import { moment } from './timeline-state.ts';

const hasEvents = computed(() => watchRecording().recording.events.length > 0);
const hasDetails = computed(() => moment.value !== null);

/** The details open beside the list, so that the chart stays where it is under the pointer. */
function ListAndDetails(): JSX.Element {
  return (
    <SplitPane
      id="timeline.details"
      label="Resize the details"
      initial={60}
      first={<EventList />}
      second={hasDetails.value && <EventDetails />}
    />
  );
}

export function TimelineTab(): JSX.Element {
  return (
    <RecordingFrame toolbar={<FilterBar />}>
      {hasEvents.value ? (
        <SplitPane
          id="timeline.chart"
          label="Resize the chart"
          stacked
          initial={30}
          first={<FlameChart />}
          second={<ListAndDetails />}
        />
      ) : (
        <NoEvents />
      )}
    </RecordingFrame>
  );
}
