import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatDuration, formatTime } from '../../../model/profile/format-duration.ts';
import type { Recording } from '../../../model/recording/recording.ts';
import { Kind, UNTIMED } from '../../../protocol/events.ts';
import { SourceLink } from '../../devtools/source-link.tsx';
import { watchInteractions } from '../../profile/interaction-state.ts';
import { CodeView } from '../../sources/code-view.tsx';
import { liveRecording } from '../../state.ts';
import { tree } from '../../tree.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { ElementLink } from '../../ui/element-label.tsx';
import { derive } from '../../watch.ts';
import { elementOf, nodeOf, tagOf } from '../event-element.tsx';
import { Value, wasteOf } from '../event-parts.tsx';
import { changeFilter } from '../timeline-state.ts';
import { changedBy, watchPlace } from './event-source.tsx';
import { InteractionFact } from './interaction-fact.tsx';

/** What an event's name and new value are, by its kind. */
const LABELS: Partial<Record<Kind, [name: string, newValue?: string]>> = {
  [Kind.construct]: ['Caused by'],
  [Kind.upgrade]: ['Caused by'],
  [Kind.attribute]: ['Attribute'],
  [Kind.property]: ['Property'],
  [Kind.shadow]: ['Mode'],
  [Kind.slotchange]: ['Slot'],
  [Kind.dispatch]: ['Type', 'Detail'],
  [Kind.form]: ['Callback', 'Argument'],
  [Kind.render]: ['Changed'],
  [Kind.error]: ['Thrown in', 'Error'],
};

const fact = (label: string, content: ComponentChildren): ComponentChildren =>
  content && (
    <>
      <dt>{label}</dt>
      <dd>{content}</dd>
    </>
  );

function ElementFact({ recording, event }: { recording: Recording; event: number }): JSX.Element {
  const element = elementOf(recording, event);
  const node = useMemo(() => derive(tree.changed, () => nodeOf(recording, element)), [recording, event]).value;
  return (
    <span class="event-element">
      <ElementLink element={node ? element : null} name={tagOf(recording, event)} idAttribute={node?.idAttribute} />
      {element && !node && recording === liveRecording && <Badge tone="warning">gone from the page</Badge>}
      {element && (
        <Button variant="link" onClick={() => changeFilter({ element })}>
          Only this element
        </Button>
      )}
    </span>
  );
}

export function EventFacts({ recording, event }: { recording: Recording; event: number }): JSX.Element {
  const { events, clockResolution, documents } = recording;
  const { kind, document, start, duration, name, oldValue, newValue, wasted } = events.get(event);
  const interaction = watchInteractions().of(event);
  const [nameLabel = 'Name', newLabel = 'New value'] = LABELS[kind] ?? [];
  const definition = kind === Kind.define ? recording.definitionOf(event) : undefined;
  const [total, self] = [events.cost(event), events.self(event)].map((time) => formatDuration(time, clockResolution));
  const place = watchPlace(recording, event);
  const interactionFact = fact(
    'Interaction',
    interaction && <InteractionFact recording={recording} row={interaction} />,
  );
  const timeFact = fact('Time', formatTime(start, clockResolution));
  if (kind === Kind.interaction)
    return (
      <dl class="event-facts">
        {interactionFact}
        {timeFact}
      </dl>
    );
  return (
    <>
      <dl class="event-facts">
        {fact('Element', <ElementFact recording={recording} event={event} />)}
        {fact(nameLabel, name && <span class="mono">{name}</span>)}
        {fact('Old value', oldValue.type !== 'none' && <Value value={oldValue} whole />)}
        {fact(newLabel, newValue.type !== 'none' && <Value value={newValue} whole />)}
        {fact('Changed by', (kind === Kind.attribute || kind === Kind.property) && changedBy(recording, event, place))}
        {fact('Wasted', wasted && wasteOf(kind))}
        {interactionFact}
        {fact('Failed', definition?.error && <span class="event-error">{definition.error}</span>)}
        {fact('Source', definition && place && <SourceLink location={place} />)}
        {timeFact}
        {fact('Duration', duration === UNTIMED ? 'Not timed' : `${total} (self ${self})`)}
        {fact('Document', documents.size > 1 && documents.get(document)?.url)}
      </dl>
      <CodeView place={place} />
    </>
  );
}
