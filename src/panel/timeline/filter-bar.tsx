import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatCount } from '../../model/format-count.ts';
import type { Recording } from '../../model/recording/recording.ts';
import { KINDS } from '../../protocol/events.ts';
import { SearchBox, Select } from '../ui/inputs.tsx';
import { Toolbar, ToolbarSpacer, ToolbarText } from '../ui/toolbar.tsx';
import { Chip, RangeChip } from './chip.tsx';
import { listedPositions } from './event-list.tsx';
import { cut } from './event-parts.tsx';
import { changeFilter, filter, watchTimeline } from './timeline-state.ts';

/** The text filter finds any tag that a longer menu would have. */
const MAX_TAGS = 1000;

const KIND_OPTIONS = [{ value: '' as const, label: 'All kinds' }, ...KINDS.map((value) => ({ value, label: value }))];
const DURATION_OPTIONS = [0, 100, 500, 1000, 2000, 5000, 16_000, 50_000].map((micros) => ({
  value: String(micros),
  label: micros ? `≥ ${micros / 1000} ms` : 'Any duration',
}));

function tagOptions({ documents }: Recording, chosen: string): { value: string; label: string }[] {
  const tags = new Set([chosen]);
  for (const { definitions } of documents.values()) for (const { name } of definitions.values()) tags.add(name);
  tags.delete('');
  const options = [...tags].slice(0, MAX_TAGS).sort();
  return [{ value: '', label: 'All tags' }, ...options.map((value) => ({ value, label: cut(value) }))];
}

export function FilterBar(): JSX.Element {
  const { recording, all, matching } = watchTimeline();
  const { kind, tag, element, interaction, text, minDuration } = filter.value;
  const tags = useMemo(() => tagOptions(recording, tag), [recording, recording.detailsVersion, tag]);
  const { count } = listedPositions(matching.order);
  const total = formatCount(all.order.length, 'event');
  return (
    <Toolbar label="Filters">
      <SearchBox
        label="Filter events"
        tooltip="Words to find in tags, kinds, names and values"
        value={text}
        onInput={(value) => changeFilter({ text: value })}
      />
      <Select label="Kind" value={kind} options={KIND_OPTIONS} onChange={(value) => changeFilter({ kind: value })} />
      <Select label="Tag" value={tag} options={tags} onChange={(value) => changeFilter({ tag: value })} />
      <Select
        label="Minimum duration"
        value={String(minDuration)}
        options={DURATION_OPTIONS}
        onChange={(value) => changeFilter({ minDuration: Number(value) })}
      />
      {element && (
        <Chip
          text={`Element ${element.element}`}
          tooltip="Show all elements"
          onLift={() => changeFilter({ element: null })}
        />
      )}
      {interaction && (
        <Chip
          text={`Interaction ${interaction.number}`}
          tooltip="Show all interactions"
          onLift={() => changeFilter({ interaction: null })}
        />
      )}
      <RangeChip />
      <ToolbarSpacer />
      <ToolbarText>{count === all.order.length ? total : `${formatCount(count)} of ${total}`}</ToolbarText>
    </Toolbar>
  );
}
