import { Fragment, type JSX } from 'preact';
import { entryOf } from '../../../model/manifest/manifest.ts';
import { Badge } from '../../ui/badge.tsx';
import { Section } from '../../ui/section.tsx';
import { useInspected } from '../inspected.ts';
import { useLive } from '../polling.ts';
import { Deprecation, Fold, More, Name, Nested, Problem, Row } from '../rows.tsx';
import { NodeLink, NodeLinks } from '../values/node-link.tsx';
import { CopyableSelector } from './reach.tsx';

export function PartsSection(): JSX.Element {
  const { element, docs } = useInspected();
  const { data, error } = useLive(element, 'inspectParts', {});
  if (!data?.total && !docs?.parts.length) return <Problem text={error} />;
  const { parts = [], total = 0 } = data ?? {};
  const absent = docs?.parts.filter(({ name }) => !parts.some((part) => part.name === name)) ?? [];
  return (
    <Section id="inspector.parts" title="Parts" summary={total}>
      {parts.map(({ name, node, inner, selector, stoppedBy, rules }, index) => (
        <Fragment key={index}>
          <Row wraps>
            <NodeLink
              node={node}
              tooltip={`${node.text}${inner === null ? '' : `, the part "${inner}" of a nested tree`}`}
            >
              <Name syntax="attribute" entry={entryOf(docs, 'parts', name)}>
                {name}
              </Name>
            </NodeLink>
            <CopyableSelector selector={selector} />
            <Deprecation entry={entryOf(docs, 'parts', name)} />
            {stoppedBy && (
              <Badge tooltip={`The page cannot reach it: ${stoppedBy.host.text} needs exportparts="${stoppedBy.name}"`}>
                only inside {stoppedBy.within.text}
              </Badge>
            )}
          </Row>
          {rules.map((rule, at) => (
            <Nested key={at}>
              <Row wraps>
                <span class="muted">styled by</span>
                <span class="mono">{rule}</span>
              </Row>
            </Nested>
          ))}
        </Fragment>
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
    </Section>
  );
}

export function SlottedSection(): JSX.Element {
  const { data, error } = useLive(useInspected().element, 'inspectSlotted', {});
  if (!data?.length) return <Problem text={error} />;
  const unused = data.filter(({ total }) => !total);
  return (
    <Section id="inspector.slotted" title="Slotted rules" summary={data.length}>
      {data
        .filter(({ total }) => total)
        .map(({ selector, matches, total }) => (
          <Row key={selector} wraps>
            <span class="mono">{selector}</span>
            <span class="muted">matches</span>
            <NodeLinks nodes={matches} />
            <More total={total} shown={matches.length} />
          </Row>
        ))}
      {unused.length > 0 && (
        <Fold label={`${unused.length} with no match now`}>
          {unused.map(({ selector }) => (
            <Row key={selector} wraps>
              <span class="mono">{selector}</span>
            </Row>
          ))}
        </Fold>
      )}
    </Section>
  );
}
