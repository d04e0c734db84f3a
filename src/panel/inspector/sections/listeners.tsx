import { Fragment, type JSX } from 'preact';
import { formatCount } from '../../../model/format-count.ts';
import { framesOf } from '../../../model/sources/originals.ts';
import type { ListenerFacts } from '../../../protocol/calls/behaviour.ts';
import type { SourceLocation } from '../../../protocol/stack.ts';
import { SourceLink } from '../../devtools/source-link.tsx';
import { watchFrames } from '../../sources/originals.ts';
import { liveRecording, reloadAndRecord } from '../../state.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Section } from '../../ui/section.tsx';
import { useInspected } from '../inspected.ts';
import { useLive } from '../polling.ts';
import { Heading, More, Name, Nested, Problem, Remark, Row } from '../rows.tsx';
import { SourceButton } from '../values/member-value.tsx';
import { NodeLink, TargetLink } from '../values/node-link.tsx';

const PLACES: [ListenerFacts['place'], string][] = [
  ['self', 'On the element'],
  ['inside', 'Inside it'],
  ['elsewhere', 'Put elsewhere'],
  ['class', 'Put elsewhere by an element of its class'],
];

function AddedAt({ source }: { source: SourceLocation }): JSX.Element | null {
  const document = liveRecording.documents.get(useInspected().element.document);
  const frames = framesOf(source);
  const place = document && watchFrames(document, frames).causeOf(frames);
  return place ? (
    <span class="inspector-source">
      <SourceLink location={place} />
    </span>
  ) : null;
}

function Runs({ runs }: { runs: number | null }): JSX.Element {
  if (runs === null) return <span class="muted">not counted</span>;
  return runs ? <span class="muted">ran {formatCount(runs, 'time')}</span> : <Badge>has not run</Badge>;
}

function ListenerRow({
  type,
  name,
  handle,
  place,
  target,
  confinedTo,
  flags,
  runs,
  source,
}: ListenerFacts): JSX.Element {
  return (
    <>
      <Row wraps>
        <Name>{type}</Name>
        <span class="mono">{name}</span>
        {place !== 'self' && <span class="muted">on</span>}
        {place !== 'self' && <TargetLink target={target} />}
        {flags.map((flag) => (
          <Badge key={flag} tone="info">
            {flag}
          </Badge>
        ))}
        <Runs runs={runs} />
        {handle > 0 && <SourceButton name={name} handle={handle} />}
        {source && <AddedAt source={source} />}
      </Row>
      {confinedTo && (
        <Nested>
          <Remark>
            That is the shadow root of <NodeLink node={confinedTo} />, so it hears nothing that happens outside that
            element.
          </Remark>
        </Nested>
      )}
    </>
  );
}

function Listeners(): JSX.Element {
  const { data, error } = useLive(useInspected().element, 'inspectListeners', {});
  if (!data) return <Problem text={error} />;
  const { listeners, total, fromLoad, wrapped } = data;
  return (
    <>
      {PLACES.map(([place, title]) => {
        const here = listeners.filter((each) => each.place === place);
        return (
          <Fragment key={place}>
            {here.length > 0 && <Heading>{title}</Heading>}
            {here.map((listener, index) => (
              <ListenerRow key={index} {...listener} />
            ))}
          </Fragment>
        );
      })}
      <More total={total} shown={listeners.length} />
      {!total && fromLoad && <Remark>It has none.</Remark>}
      {!fromLoad && (
        <Remark>
          Listeners that are older than this panel cannot be known.{' '}
          <Button variant="link" onClick={reloadAndRecord}>
            Reload to see all
          </Button>
        </Remark>
      )}
      {wrapped && <Remark>The page wraps addEventListener, as zone.js does, so these may be its wrappers.</Remark>}
    </>
  );
}

export const ListenersSection = (): JSX.Element => (
  <Section id="inspector.listeners" title="Listeners">
    <Listeners />
  </Section>
);
