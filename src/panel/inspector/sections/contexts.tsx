import type { JSX } from 'preact';
import { Badge } from '../../ui/badge.tsx';
import { Section } from '../../ui/section.tsx';
import { useInspected } from '../inspected.ts';
import { useLive } from '../polling.ts';
import { More, Name, Problem, Row } from '../rows.tsx';
import { NodeLinks, TargetLink } from '../values/node-link.tsx';

function Contexts(): JSX.Element {
  const { data, error } = useLive(useInspected().element, 'inspectContexts', {});
  if (!data) return <Problem text={error} />;
  return (
    <>
      {data.requested.map(({ context, provider }, index) => (
        <Row key={index} wraps>
          <Name>{context}</Name>
          {provider ? (
            <span class="muted">provided by</span>
          ) : (
            <Badge tone="warning">no provider took the request</Badge>
          )}
          {provider && <TargetLink target={provider} />}
        </Row>
      ))}
      {data.provided.map(({ context, consumers, total }, index) => (
        <Row key={`provided ${index}`} wraps>
          <Name>{context}</Name>
          <span class="muted">provided to</span>
          <NodeLinks nodes={consumers} />
          <More total={total} shown={consumers.length} />
        </Row>
      ))}
    </>
  );
}

export const ContextsSection = (): JSX.Element => (
  <Section id="inspector.contexts" title="Context">
    <Contexts />
  </Section>
);
