import './timeline.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ElementRef } from '../../model/element-ref.ts';
import { formatCount } from '../../model/format-count.ts';
import { formatDuration, formatTime } from '../../model/profile/format-duration.ts';
import { ElementLog } from '../../model/recording/element-log.ts';
import { importedTrace, liveRecording } from '../state.ts';
import { Button } from '../ui/button.tsx';
import { derive } from '../watch.ts';
import { EventSummary, KindLabel, kindNameOf } from './event-parts.tsx';
import { showElementEvents, showEvent } from './links.ts';

const LATEST = 30;

function showLiveEvent(event: number): void {
  importedTrace.value = null;
  showEvent(event);
}

/** One element's latest events, in the inspector. Each leads to the timeline, which has its causes. */
export function ElementHistory({ element }: { element: ElementRef }): JSX.Element {
  const log = useMemo(() => new ElementLog(liveRecording, element), [element.document, element.element]);
  const latest = useMemo(() => derive(liveRecording.changed, () => log.update().history.at(-1), 250), [log]).value;
  const { history } = log.update();
  const { events, clockResolution } = liveRecording;
  if (latest === undefined) return <p class="muted">No events recorded for this element.</p>;
  return (
    <>
      <ul class="event-lines" aria-label="Events, latest first">
        {history
          .slice(-LATEST)
          .reverse()
          .map((event) => (
            <li key={event}>
              <button type="button" class="event-line" onClick={() => showLiveEvent(event)}>
                <span class="muted">{formatTime(events.start(event), clockResolution)}</span>
                <span class="ellipsis">
                  <KindLabel kind={kindNameOf(events, event)} /> <EventSummary events={events} event={event} />
                </span>
                <span class="muted">{formatDuration(events.cost(event), clockResolution)}</span>
              </button>
            </li>
          ))}
      </ul>
      <Button variant="link" onClick={() => showElementEvents(element)}>
        Show {formatCount(history.length, 'event')} in the timeline
      </Button>
    </>
  );
}
