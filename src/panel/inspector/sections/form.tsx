import { Fragment, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../ui/button.tsx';
import { Section } from '../../ui/section.tsx';
import { useInspected } from '../inspected.ts';
import { act, useLive } from '../polling.ts';
import { Name, Nested, Problem, Remark, Row } from '../rows.tsx';
import { NodeLink } from '../values/node-link.tsx';
import { ValueText } from '../values/value-text.tsx';

type Entry = [name: string, value: string];

const Entries = ({ entries }: { entries: Entry[] }): JSX.Element => (
  <>
    {entries.map(([name, text], index) => (
      <Row key={index} wraps>
        <Name>{name}</Name>
        <span class="inspector-value mono">
          <ValueText value={{ type: 'string', text }} />
        </span>
      </Row>
    ))}
  </>
);

function WholeForm(): JSX.Element {
  const { element, report } = useInspected();
  const [entries, setEntries] = useState<Entry[]>();
  return (
    <>
      <Row>
        <Button
          variant="link"
          tooltip="Builds the form's data, which fires formdata. Some libraries add their values only then."
          onClick={() => report(act(element, 'askForm', {}).then(setEntries))}
        >
          Ask the form for all its entries
        </Button>
      </Row>
      {entries && <Nested>{entries.length ? <Entries entries={entries} /> : <Remark>It has none.</Remark>}</Nested>}
    </>
  );
}

export function FormSection(): JSX.Element {
  const { data, error } = useLive(useInspected().element, 'inspectForm', {});
  if (!data?.form && !data?.controls.length) return <Problem text={error} />;
  const { form, controls, isAmended } = data;
  const isOwned = controls.some((control) => control.form?.handle === form?.handle);
  return (
    <Section id="inspector.form" title="Form">
      {form && (
        <Row wraps>
          <Name>{isOwned ? 'owner' : 'inside'}</Name>
          <NodeLink node={form} />
        </Row>
      )}
      {controls.map(({ node, form: owner, entries, reason }) => (
        <Fragment key={node.handle}>
          <Row wraps>
            <NodeLink node={node} />
            <span class="muted">
              {entries?.length ? 'submits' : `${entries ? 'gives no entry' : 'is not known'}. ${reason}`}
            </span>
            {owner && owner.handle !== form?.handle && (
              <>
                <span class="muted">with</span>
                <NodeLink node={owner} />
              </>
            )}
          </Row>
          <Nested>
            <Entries entries={entries ?? []} />
          </Nested>
        </Fragment>
      ))}
      {!controls.length && <Remark>It is not form-associated, and holds no control.</Remark>}
      {isAmended && <Remark>The form has a formdata listener, which may add entries for it.</Remark>}
      {form && <WholeForm />}
    </Section>
  );
}
