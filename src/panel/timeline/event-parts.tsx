import type { JSX } from 'preact';
import type { EventStore } from '../../model/recording/event-store.ts';
import { Kind, type KindName, KINDS, type RecordedValue, type ValueTypeName } from '../../protocol/events.ts';
import { Badge } from '../ui/badge.tsx';

/** A row has room for less, and the browser would lay out all of it. */
const ROW_TEXT_LENGTH = 200;

const VALUE_CLASSES: Record<ValueTypeName, string> = {
  none: 'muted',
  string: 'recorded-string',
  number: 'recorded-number',
  boolean: 'recorded-keyword',
  null: 'muted',
  undefined: 'muted',
  object: '',
  unknown: 'muted',
};

export const cut = (text: string): string =>
  text.length > ROW_TEXT_LENGTH ? `${text.slice(0, ROW_TEXT_LENGTH)}…` : text;

export function Value({ value: { type, text }, whole }: { value: RecordedValue; whole?: boolean }): JSX.Element {
  const shown = whole ? text : cut(text);
  const isUnknown = type === 'unknown' || type === 'none';
  return (
    <span class={`mono ${VALUE_CLASSES[type]}`}>
      {type === 'string' ? `"${shown}"` : isUnknown ? '(unknown)' : shown}
    </span>
  );
}

/** The kind's name after its colour in the chart. */
export function KindLabel({ kind }: { kind: KindName }): JSX.Element {
  return (
    <>
      <span class="kind-swatch" style={{ background: `var(--kind-${kind})` }} />
      {kind}
    </>
  );
}

export const kindNameOf = (events: EventStore, event: number): KindName => KINDS[events.kind(event)];

export const wasteOf = (kind: Kind): string =>
  kind === Kind.render ? 'It changed no DOM and passed nothing new on.' : 'The value is new, but equal to the old one.';

/** An event's name and values on one line: `open: false → true`. */
export function EventSummary({ events, event }: { events: EventStore; event: number }): JSX.Element {
  const { kind, name, oldValue, newValue, wasted } = events.get(event);
  if (kind === Kind.interaction) return <span class="mono">{`${cut(name)} on ${cut(newValue.text)}`}</span>;
  if (kind === Kind.error) return <span class="event-error">{cut(newValue.text)}</span>;
  if (kind === Kind.construct || kind === Kind.upgrade) return <span class="muted">{name && `by ${cut(name)}`}</span>;
  const hasOld = oldValue.type !== 'none';
  const hasNew = newValue.type !== 'none';
  return (
    <>
      {wasted && (
        <>
          <Badge tooltip={wasteOf(kind)}>{kind === Kind.render ? 'wasted' : 'equal'}</Badge>{' '}
        </>
      )}
      <span class="mono">{cut(name) + (name && hasNew ? ': ' : '')}</span>
      {hasOld && <Value value={oldValue} />}
      {hasOld && ' → '}
      {hasNew && <Value value={newValue} />}
    </>
  );
}
