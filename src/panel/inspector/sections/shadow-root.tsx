import type { JSX } from 'preact';
import { Section } from '../../ui/section.tsx';
import { useInspected } from '../inspected.ts';
import { useLive } from '../polling.ts';
import { CodeBlock, Fold, Name, Problem, Row } from '../rows.tsx';

function Markup(): JSX.Element {
  const { data, error } = useLive(useInspected().element, 'shadowMarkup', {});
  return data === undefined ? <Problem text={error} /> : <CodeBlock label="Markup" text={data || '(empty)'} />;
}

export function ShadowRootSection({ mode, options }: { mode: string; options: [string, string][] }): JSX.Element {
  return (
    <Section id="inspector.shadow-root" title="Shadow root" summary={mode} startsClosed>
      {[['mode', mode], ...options].map(([name, value]) => (
        <Row key={name}>
          <Name>{name}</Name>
          <span class="mono ellipsis">{value}</span>
        </Row>
      ))}
      <Fold label="Markup">
        <Markup />
      </Fold>
    </Section>
  );
}
