import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatCount } from '../../../model/format-count.ts';
import { summaryOf } from '../../../model/recording/delivery.ts';
import { ElementLog } from '../../../model/recording/element-log.ts';
import { parseDelivery } from '../../../protocol/delivery.ts';
import { Kind } from '../../../protocol/events.ts';
import { importedTrace, liveRecording } from '../../state.ts';
import { showEvent } from '../../timeline/links.ts';
import { Button } from '../../ui/button.tsx';
import { Section } from '../../ui/section.tsx';
import { derive } from '../../watch.ts';
import { useInspected } from '../inspected.ts';
import { More, Name, Remark, Row } from '../rows.tsx';

const MOST_TYPES = 100;

function showLatest(event: number): void {
  importedTrace.value = null;
  showEvent(event);
}

function outcomeOf(event: number): string | undefined {
  const delivery = parseDelivery(liveRecording.events.get(event).delivery);
  return delivery && `Latest: ${summaryOf(delivery)}`;
}

function Sent(): JSX.Element {
  const { element } = useInspected();
  const log = useMemo(() => new ElementLog(liveRecording, element), [element]);
  const latest = useMemo(() => derive(liveRecording.changed, () => log.update().history.at(-1), 250), [log]).value;
  const { events } = liveRecording;
  const byType = useMemo(() => {
    const sent = log.update().history.filter((event) => events.kind(event) === Kind.dispatch);
    return [...Map.groupBy(sent, (event) => events.name(event))];
  }, [log, latest, events.generation]);
  if (!byType.length) return <Remark>The recording has no event that it dispatched.</Remark>;
  return (
    <>
      {byType.slice(0, MOST_TYPES).map(([type, all]) => (
        <Row key={type} wraps>
          <Name>{type}</Name>
          <Button variant="link" tooltip="Show the latest in the timeline" onClick={() => showLatest(all.at(-1)!)}>
            {formatCount(all.length, 'time')}
          </Button>
          <span class="muted">{outcomeOf(all.at(-1)!)}</span>
        </Row>
      ))}
      <More total={byType.length} shown={MOST_TYPES} />
    </>
  );
}

export const SentSection = (): JSX.Element => (
  <Section id="inspector.sent" title="Sent">
    <Sent />
  </Section>
);
