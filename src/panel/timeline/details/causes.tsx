import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { causesOf } from '../../../model/recording/causes.ts';
import type { Recording } from '../../../model/recording/recording.ts';
import { EventElement } from '../event-element.tsx';
import { EventSummary, KindLabel, kindNameOf } from '../event-parts.tsx';
import { showEvent } from '../links.ts';

const INDENT_PX = 12;
const MAX_INDENT = 5;

export function Causes({ recording, event }: { recording: Recording; event: number }): JSX.Element {
  const { events } = recording;
  const causes = useMemo(() => causesOf(events, event), [events, events.generation, event]);
  if (!causes.length)
    return <p class="muted">No other recorded event led to it: a script or the browser did directly.</p>;
  return (
    <ol class="event-lines">
      {causes.map(({ event: cause, relation, level }) => (
        <li key={cause} style={{ paddingLeft: `${Math.min(MAX_INDENT, level) * INDENT_PX}px` }}>
          <button type="button" class="event-line" onClick={() => showEvent(cause)}>
            <span class="muted">{relation}</span>
            <span class="ellipsis">
              <KindLabel kind={kindNameOf(events, cause)} /> <EventElement recording={recording} event={cause} />{' '}
              <EventSummary events={events} event={cause} />
            </span>
          </button>
        </li>
      ))}
    </ol>
  );
}
