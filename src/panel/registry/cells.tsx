import type { JSX } from 'preact';
import { formatCount } from '../../model/format-count.ts';
import { formatDuration } from '../../model/profile/format-duration.ts';
import type { EntryStatus, RegistryEntry } from '../../model/registry/registry.ts';
import type { Micros } from '../../protocol/events.ts';
import { ClassLink } from '../devtools/class-link.tsx';
import { SourceLink } from '../devtools/source-link.tsx';
import { importedTrace } from '../state.ts';
import { Badge, type Tone } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { classOf, placeOf, showInstancesOf } from './entries.ts';

type EntryProps = { entry: RegistryEntry };

const STATUS_BADGES: Partial<Record<EntryStatus, { tone?: Tone; tooltip: string }>> = {
  unused: { tooltip: 'Defined, but no element of it was seen' },
  undefined: { tone: 'warning', tooltip: 'Used in the page, but not defined for these elements' },
  failed: { tone: 'error', tooltip: 'The call to define() threw' },
};

export function Name({ entry }: EntryProps): JSX.Element {
  const badge = STATUS_BADGES[entry.status];
  return (
    <span class="registry-name">
      <span class="mono syntax-tag ellipsis">{entry.name}</span>
      {badge && <Badge {...badge}>{entry.status}</Badge>}
    </span>
  );
}

export function ClassName({ entry }: EntryProps): JSX.Element | null {
  const { document, definition } = entry;
  if (!definition) return null;
  if (importedTrace.value) return <span class="mono">{classOf(entry)?.className || '(anonymous)'}</span>;
  return <ClassLink document={document.id} definition={definition} />;
}

export function Source({ entry }: EntryProps): JSX.Element | null {
  const place = placeOf(entry);
  return place ? <SourceLink location={place} /> : null;
}

export function Instances({ entry }: EntryProps): JSX.Element {
  if (importedTrace.value || !entry.instances) return <>{formatCount(entry.instances)}</>;
  return (
    <Button variant="link" tooltip="Show these in Elements" onClick={() => showInstancesOf(entry)}>
      {formatCount(entry.instances)}
    </Button>
  );
}

export const timeText = ({ document }: RegistryEntry, time: Micros | null | undefined): string =>
  time == null ? '' : formatDuration(time, document.status?.clockResolution);
