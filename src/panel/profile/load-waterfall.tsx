import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatTime } from '../../model/profile/format-duration.ts';
import { type Milestone, MILESTONES, Waterfall, type WaterfallRow } from '../../model/profile/waterfall.ts';
import type { TimeRange } from '../../model/recording/recorded-event.ts';
import type { KindName, Micros } from '../../protocol/events.ts';
import { shownRecording, watchRecording } from '../state.ts';
import { showTagEvents } from '../timeline/links.ts';
import { NoEvents } from '../timeline/recording-frame.tsx';
import { TagLabel } from '../ui/element-label.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { savedSort } from '../ui/sort.ts';
import { type Column, SortedTable } from '../ui/table.tsx';
import { ownRows } from './own-rows.ts';

const STEPS: Record<Milestone, { label: string; tooltip: string; colour: KindName; hideBelow: number }> = {
  firstSeen: {
    label: 'First seen',
    tooltip: 'An element was waiting for the definition',
    colour: 'shadow',
    hideBelow: 560,
  },
  defined: { label: 'Defined', tooltip: 'define() was called', colour: 'define', hideBelow: 0 },
  upgraded: {
    label: 'Upgraded',
    tooltip: 'The first element was upgraded or constructed',
    colour: 'upgrade',
    hideBelow: 660,
  },
  connected: { label: 'Connected', tooltip: 'The first element was connected', colour: 'connected', hideBelow: 860 },
  rendered: {
    label: 'Rendered',
    tooltip: 'The first render ended, for libraries whose renders are recorded',
    colour: 'render',
    hideBelow: 460,
  },
};

const waterfall = computed(() => new Waterfall(shownRecording.value));
const sort = savedSort('profile.waterfall', 'waterfall');
const keyOf = ({ document, definition }: Pick<WaterfallRow, 'document' | 'definition'>): string =>
  `${document}.${definition}`;

/** Each stretch has the colour of the step that it begins with. */
function Steps({ row, range, resolution }: { row: WaterfallRow; range: TimeRange; resolution: Micros }): JSX.Element {
  const percent = (span: Micros): string => `${(100 * span) / (range.to - range.from || 1)}%`;
  const taken = MILESTONES.flatMap((step) => (row.times[step] === undefined ? [] : { step, time: row.times[step] }));
  taken.sort((a, b) => a.time - b.time);
  const description = taken.map(({ step, time }) => `${STEPS[step].label}: ${formatTime(time, resolution)}`).join('\n');
  return (
    <span class="waterfall-steps" role="img" aria-label={description} data-tooltip={description}>
      {taken.map(({ step, time }, index) => {
        const next = taken[index + 1]?.time ?? time;
        const background = `var(--kind-${STEPS[step].colour})`;
        return (
          <span key={step} style={{ left: percent(time - range.from), width: percent(next - time), background }} />
        );
      })}
    </span>
  );
}

export function WaterfallLegend(): JSX.Element {
  return (
    <>
      {Object.values(STEPS).map(({ label, colour }) => (
        <span key={label} class="toolbar-text wide-only">
          <span class="kind-swatch" style={{ background: `var(--kind-${colour})` }} />
          {label}
        </span>
      ))}
    </>
  );
}

export function LoadWaterfall(): JSX.Element {
  const { recording } = watchRecording();
  const { clockResolution } = recording;
  const { rows: all } = waterfall.value.update();
  const rows = ownRows(all, recording, keyOf, ({ id }, document) => keyOf({ document: document.id, definition: id }));
  const [selected, select] = useState<WaterfallRow | null>(null);
  if (!rows[0]) return all.length ? <EmptyState title="All of these definitions are libraries’" /> : <NoEvents />;
  const range = { from: rows[0].first, to: rows.reduce((latest, { last }) => Math.max(latest, last), 0) };
  const columns: Column<WaterfallRow>[] = [
    {
      id: 'tag',
      label: 'Definition',
      width: 140,
      grow: 1,
      cell: ({ tag }) => (
        <button type="button" class="link" tabIndex={-1} onClick={() => showTagEvents(tag)}>
          <TagLabel name={tag} />
        </button>
      ),
      sortBy: ({ tag }) => tag,
    },
    ...MILESTONES.map((step): Column<WaterfallRow> => ({
      ...STEPS[step],
      id: step,
      width: 90,
      numeric: true,
      cell: ({ times }) => times[step] !== undefined && formatTime(times[step], clockResolution),
      sortBy: ({ times }) => times[step] ?? null,
    })),
    {
      id: 'waterfall',
      label: `${formatTime(range.from, 1000)} – ${formatTime(range.to, 1000)}`,
      width: 140,
      grow: 6,
      cell: (row) => <Steps row={row} range={range} resolution={clockResolution} />,
      sortBy: ({ first }) => first,
    },
  ];
  return (
    <SortedTable
      label="Load waterfall"
      columns={columns}
      rows={rows}
      sort={sort}
      keyOf={keyOf}
      selectedKey={selected && keyOf(selected)}
      onSelect={select}
      onKeyDown={({ key }) => key === 'Enter' && selected && showTagEvents(selected.tag)}
    />
  );
}
