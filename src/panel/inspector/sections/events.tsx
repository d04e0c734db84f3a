import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { parseLiteral } from '../../../model/literal.ts';
import { Button } from '../../ui/button.tsx';
import { Checkbox } from '../../ui/inputs.tsx';
import { Section } from '../../ui/section.tsx';
import { useInspected } from '../inspected.ts';
import { act } from '../polling.ts';
import { Deprecation, Heading, Row, tooltipOf } from '../rows.tsx';
import { Field, SmallForm } from '../small-form.tsx';

const FLAGS = ['bubbles', 'composed', 'cancelable'] as const;

function Events(): JSX.Element {
  const { element, docs } = useInspected();
  const [flags, setFlags] = useState({ bubbles: true, composed: true, cancelable: false });
  const [outcome, setOutcome] = useState('');
  const holder = useRef<HTMLDivElement>(null);
  const dispatch = async (field: (name: string) => string): Promise<void> => {
    const type = field('type').trim();
    setOutcome('');
    if (!type) throw new Error('Give the event a type.');
    const detail = field('detail').trim() ? parseLiteral(field('detail')) : null;
    const proceeds = await act(element, 'dispatchEvent', { type, detail, ...flags });
    setOutcome(proceeds ? `Dispatched ${type}.` : `Dispatched ${type}, and a listener cancelled it.`);
  };
  const choose = (type: string): void => {
    const input = holder.current!.querySelector('input')!;
    input.value = type;
    input.focus();
  };
  return (
    <div ref={holder}>
      <SmallForm label="Dispatch an event" submit="Dispatch" onSubmit={dispatch}>
        <Field name="type" label="Event type" />
        <Field name="detail" label="Event detail" placeholder="Detail, such as {id: 1}" />
      </SmallForm>
      <div class="inspector-form">
        {FLAGS.map((flag) => (
          <Checkbox
            key={flag}
            label={flag}
            checked={flags[flag]}
            onChange={(on) => setFlags({ ...flags, [flag]: on })}
          />
        ))}
      </div>
      <p class="inspector-remark" role="status">
        {outcome}
      </p>
      {!!docs?.events.length && <Heading>Declared</Heading>}
      {docs?.events.map((entry) => (
        <Row key={entry.name}>
          <Button variant="link" tooltip={tooltipOf(entry)} onClick={() => choose(entry.name)}>
            <span class="mono">{entry.name}</span>
          </Button>
          <Deprecation entry={entry} />
          <span class="inspector-aside from-start">{entry.description}</span>
        </Row>
      ))}
    </div>
  );
}

export const EventsSection = (): JSX.Element => (
  <Section id="inspector.events" title="Dispatch" startsClosed>
    <Events />
  </Section>
);
