import type { JSX } from 'preact';
import type { Accessible } from '../../../protocol/calls/semantics.ts';
import { Badge } from '../../ui/badge.tsx';
import { Section } from '../../ui/section.tsx';
import { useInspected } from '../inspected.ts';
import { useLive } from '../polling.ts';
import { Name, Nested, Problem, Remark, Row } from '../rows.tsx';
import { NodeLink, NodeLinks } from '../values/node-link.tsx';

const Fact = ({ name, text, from }: { name: string; text: string; from: string }): JSX.Element => (
  <Row wraps>
    <Name>{name}</Name>
    <span class={text ? 'mono' : 'muted'}>{text || 'none'}</span>
    {from && <span class="muted">from {from}</span>}
  </Row>
);

function ReferenceRow({ attribute, id, target, elsewhere }: Accessible['references'][number]): JSX.Element {
  return (
    <Row wraps>
      <Name syntax="attribute">{attribute}</Name>
      {id && <span class="mono">"{id}"</span>}
      {target ? <NodeLink node={target} /> : <Badge tone="warning">broken</Badge>}
      {elsewhere && <NodeLink node={elsewhere} />}
      {!target && <span class="muted">{elsewhere ? 'is across a shadow boundary' : 'Its tree has no such id'}</span>}
    </Row>
  );
}

function AccessibleNode({ node, role, roleFrom, name, nameFrom, hidden, labels, references }: Accessible): JSX.Element {
  const isPlain = !role && !name;
  return (
    <>
      <Row wraps>
        <NodeLink node={node} />
        {hidden && <Badge>hidden from screen readers</Badge>}
        {isPlain && <span class="muted">has no role or name of its own</span>}
      </Row>
      <Nested>
        {!isPlain && <Fact name="role" text={role} from={roleFrom} />}
        {!isPlain && <Fact name="name" text={name && `"${name}"`} from={nameFrom} />}
        {labels.length > 0 && (
          <Row wraps>
            <Name>labels</Name>
            <NodeLinks nodes={labels} />
          </Row>
        )}
        {references.map((reference, index) => (
          <ReferenceRow key={index} {...reference} />
        ))}
      </Nested>
    </>
  );
}

function Accessibility(): JSX.Element {
  const { data, error } = useLive(useInspected().element, 'inspectAccessibility', {});
  if (!data) return <Problem text={error} />;
  return (
    <>
      {data.map((each) => (
        <AccessibleNode key={each.node.handle} {...each} />
      ))}
      <Remark>Worked out from the markup. The browser's own accessibility tree has the last word.</Remark>
    </>
  );
}

export const AccessibilitySection = (): JSX.Element => (
  <Section id="inspector.accessibility" title="Accessibility">
    <Accessibility />
  </Section>
);
