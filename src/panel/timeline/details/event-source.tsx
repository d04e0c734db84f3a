import type { JSX } from 'preact';
import { renderThatWrote } from '../../../model/recording/causes.ts';
import type { Recording } from '../../../model/recording/recording.ts';
import { isAuthors, type Located } from '../../../model/sources/originals.ts';
import { Kind } from '../../../protocol/events.ts';
import { watchDefinedIn } from '../../sources/originals.ts';
import { Button } from '../../ui/button.tsx';
import { EventElement } from '../event-element.tsx';
import { showEvent } from '../links.ts';
import { canRecordStacks, Frame, OfferStacks, watchStack } from './call-stack.tsx';

/** Where the author's code caused an event. What a library's template did has no such frame. */
export function watchPlace(recording: Recording, event: number): Located | undefined {
  const { events, documents } = recording;
  const document = documents.get(events.document(event));
  const definition = events.kind(event) === Kind.define && recording.definitionOf(event);
  if (document && definition) return watchDefinedIn(document, definition);
  const frames = watchStack(recording, event);
  return frames.find(isAuthors) ?? (renderThatWrote(events, event) < 0 ? frames[0] : undefined);
}

/** Who changed an attribute or a property, or the way to find out: in a narrow panel the whole stack is out of sight. */
export function changedBy(recording: Recording, event: number, place: Located | undefined): JSX.Element | null {
  const render = renderThatWrote(recording.events, event);
  if (!place && render < 0) return canRecordStacks() ? <OfferStacks /> : null;
  return (
    <span class="event-element">
      {render >= 0 && (
        <Button variant="link" tooltip="Go to that render" onClick={() => showEvent(render)}>
          the render of <EventElement recording={recording} event={render} />
        </Button>
      )}
      {place && <Frame frame={place} />}
    </span>
  );
}
