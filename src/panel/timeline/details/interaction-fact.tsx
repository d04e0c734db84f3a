import type { JSX } from 'preact';
import { formatCount } from '../../../model/format-count.ts';
import { formatDuration } from '../../../model/profile/format-duration.ts';
import type { InteractionRow } from '../../../model/profile/interactions.ts';
import type { Recording } from '../../../model/recording/recording.ts';
import { Button } from '../../ui/button.tsx';
import { EventSummary } from '../event-parts.tsx';
import { showInteraction } from '../links.ts';

/** What the user did, and a way to all that came of it. */
export function InteractionFact({ recording, row }: { recording: Recording; row: InteractionRow }): JSX.Element {
  return (
    <span class="event-element">
      <span>
        <EventSummary events={recording.events} event={row.event} />
      </span>
      <Button variant="link" onClick={() => showInteraction(row)}>
        {formatCount(row.events, 'event')}, {formatDuration(row.time, recording.clockResolution)}
      </Button>
    </span>
  );
}
