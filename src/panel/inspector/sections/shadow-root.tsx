import type { JSX } from 'preact';
import { entryOf } from '../../../model/manifest/manifest.ts';
import { Section } from '../../ui/section.tsx';
import { useInspected } from '../inspected.ts';
import { useLive } from '../polling.ts';
import { CodeBlock, Deprecation, Fold, Heading, More, Name, Problem, Row } from '../rows.tsx';
import { NodeLink } from '../values/node-link.tsx';

function Markup(): JSX.Element {
  const { data, error } = useLive(useInspected().element, 'shadowMarkup', {});
  return data === undefined ? <Problem text={error} /> : <CodeBlock label="Markup" text={data || '(empty)'} />;
}

function Parts(): JSX.Element {
  const { element, docs } = useInspected();
  const { data, error } = useLive(element, 'inspectParts', {});
  if (!data) return <Problem text={error} />;
  const { parts, total } = data;
  const absent = docs?.parts.filter(({ name }) => !parts.some((part) => part.name === name)) ?? [];
  return (
    <>
      {parts.length + absent.length > 0 && <Heading>Parts</Heading>}
      {parts.map(({ name, node, inner, exportedAs }, index) => (
        <Row key={index}>
          <Name syntax="attribute" entry={entryOf(docs, 'parts', name)}>
            {name}
          </Name>
          <NodeLink node={node} />
          <Deprecation entry={entryOf(docs, 'parts', name)} />
          <span class="inspector-aside">
            {[
              inner !== null && `exportparts of "${inner}"`,
              exportedAs.length && `exported as ${exportedAs.join(', ')}`,
            ]
              .filter(Boolean)
              .join(' · ')}
          </span>
        </Row>
      ))}
      <More total={total} shown={parts.length} />
      {absent.map((entry) => (
        <Row key={entry.name}>
          <Name syntax="attribute" entry={entry}>
            {entry.name}
          </Name>
          <span class="muted ellipsis">Declared, but not in the shadow tree now</span>
        </Row>
      ))}
    </>
  );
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
      <Parts />
    </Section>
  );
}
