import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ElementRef } from '../../../model/element-ref.ts';
import { formatCount } from '../../../model/format-count.ts';
import { formatTime } from '../../../model/profile/format-duration.ts';
import { ElementLog, type Moment, type ValueThen } from '../../../model/recording/element-log.ts';
import { Kind } from '../../../protocol/events.ts';
import { watchRecording } from '../../state.ts';
import { Button } from '../../ui/button.tsx';
import { Section } from '../../ui/section.tsx';
import { cut, Value } from '../event-parts.tsx';
import { showEvent } from '../links.ts';

const MAX_VALUES = 200;

function ValueList({ title, values }: { title: string; values: ValueThen[] }): JSX.Element | null {
  if (!values.length) return null;
  return (
    <>
      <h3 class="muted">{title}</h3>
      <ul class="event-lines values-then" aria-label={title}>
        {values.slice(0, MAX_VALUES).map(({ name, value, event }) => (
          <li key={name} class="ellipsis">
            <span class="mono">
              {event < 0 ? (
                cut(name)
              ) : (
                <Button variant="link" tooltip="Go to the change that set it" onClick={() => showEvent(event)}>
                  {cut(name)}
                </Button>
              )}
              {': '}
            </span>
            <Value value={value} />
          </li>
        ))}
        {values.length > MAX_VALUES && <li class="muted">and {formatCount(values.length - MAX_VALUES)} more</li>}
      </ul>
    </>
  );
}

/** An element's attributes and properties at a moment, as far as recorded changes tell them. */
export function ValuesThen({ element, moment }: { element: ElementRef; moment: Moment }): JSX.Element {
  const { recording } = watchRecording();
  const log = useMemo(
    () => new ElementLog(recording, element),
    [recording, element.document, element.element],
  ).update();
  const attributes = log.valuesAt(Kind.attribute, moment);
  const properties = log.valuesAt(Kind.property, moment);
  const tag = log.history.length ? recording.definitionOf(log.history.at(-1)!)?.name : undefined;
  const summary = `${tag ? `of <${cut(tag)}> ` : ''}at ${formatTime(moment.time, recording.clockResolution)}`;
  return (
    <Section id="timeline.values" title="Values" summary={summary}>
      <ValueList title="Attributes" values={attributes} />
      <ValueList title="Properties" values={properties} />
      {!attributes.length && !properties.length && (
        <p class="muted">No change of this element’s attributes or properties was recorded.</p>
      )}
    </Section>
  );
}
