import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { parseLiterals } from '../../../model/literal.ts';
import { entryOf } from '../../../model/manifest/manifest.ts';
import { Section } from '../../ui/section.tsx';
import { useInspected } from '../inspected.ts';
import { act } from '../polling.ts';
import { Deprecation, Name, Nested, Row, tooltipOf, Twisty } from '../rows.tsx';
import { Field, SmallForm } from '../small-form.tsx';
import { SourceButton } from '../values/member-value.tsx';
import { type MemberRowProps, Members } from '../values/members.tsx';

function MethodRow({ member: { name, step, value }, path }: MemberRowProps): JSX.Element {
  const { element, docs } = useInspected();
  const [open, setOpen] = useState(false);
  const [calls, setCalls] = useState(0);
  const entry = entryOf(docs, 'methods', name);
  const call = async (field: (name: string) => string): Promise<void> => {
    await act(element, 'callMethod', { path, args: parseLiterals(field('arguments')) });
    setCalls(calls + 1);
  };
  return (
    <>
      <Row>
        <Twisty open={open} tooltip={tooltipOf(entry)} onToggle={setOpen}>
          <Name bare>{name}</Name>
        </Twisty>
        <span class="muted mono ellipsis">{entry?.type ?? /\(.*/s.exec(value.text)?.[0]}</span>
        <Deprecation entry={entry} />
        <SourceButton name={name} handle={value.handle ?? 0} />
      </Row>
      {open && (
        <Nested>
          <SmallForm label={`Call ${name}`} submit="Call" onSubmit={call} onCancel={() => setOpen(false)}>
            <Field
              name="arguments"
              label={`Arguments of ${name}`}
              placeholder={'Arguments, such as "text", 1, {a: true}'}
            />
          </SmallForm>
          {calls > 0 && <Members key={calls} path={['results', step]} empty="" />}
        </Nested>
      )}
    </>
  );
}

export const MethodsSection = (): JSX.Element => (
  <Section id="inspector.methods" title="Methods">
    <Members path={['methods']} empty="Its class has none." View={MethodRow} />
  </Section>
);
