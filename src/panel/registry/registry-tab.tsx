import './registry.css';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import { formatCount } from '../../model/format-count.ts';
import { pageObstacle } from '../session-status.tsx';
import { saved } from '../settings.ts';
import { originalsRevision } from '../sources/originals.ts';
import { watchRecording } from '../state.ts';
import { Button } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { SearchBox, Select } from '../ui/inputs.tsx';
import { savedSort } from '../ui/sort.ts';
import { SplitPane } from '../ui/split-pane.tsx';
import { SortedTable } from '../ui/table.tsx';
import { Toolbar, ToolbarSpacer, ToolbarText } from '../ui/toolbar.tsx';
import { columnsFor } from './columns.tsx';
import { entriesOf, matchesText } from './entries.ts';
import { EntryDetails } from './entry-details.tsx';

const STATUSES = [
  { value: 'all', label: 'All' },
  { value: 'used', label: 'In use' },
  { value: 'unused', label: 'Never used' },
  { value: 'undefined', label: 'Never defined' },
  { value: 'failed', label: 'Failed' },
] as const;

const status = saved('registry.status', v.picklist(STATUSES.map(({ value }) => value)), 'all');
const filter = saved('registry.filter', v.string(), '');
const sort = savedSort('registry', 'name');
const selectedKey = signal<string | null>(null);

function showAll(): void {
  status.value = 'all';
  filter.value = '';
}

export function RegistryTab(): JSX.Element {
  const { recording, revision, isLive } = watchRecording();
  const entries = useMemo(() => entriesOf(recording), [recording, revision]);
  const rows = useMemo(() => {
    const text = filter.value.trim().toLowerCase();
    return entries.filter(
      (entry) => (status.value === 'all' || entry.status === status.value) && matchesText(entry, text),
    );
  }, [entries, status.value, filter.value, originalsRevision.value]);

  const obstacle = isLive && pageObstacle();
  if (obstacle) return obstacle;
  if (!entries.length) {
    return (
      <EmptyState title="No custom elements here">
        {isLive ? 'Neither this page nor its frames define or use any.' : 'This trace holds no definitions.'}
      </EmptyState>
    );
  }

  const selected = entries.find(({ key }) => key === selectedKey.value);
  const options = STATUSES.map(({ value, label }) => {
    const count = entries.filter((entry) => value === 'all' || entry.status === value).length;
    return { value, label: `${label} (${formatCount(count)})` };
  });
  const table = (
    <>
      <Toolbar label="Registry">
        <SearchBox
          label="Filter definitions"
          placeholder="Name, class, library or package"
          value={filter.value}
          onInput={(text) => (filter.value = text)}
        />
        <Select label="Status" value={status.value} options={options} onChange={(value) => (status.value = value)} />
        <ToolbarSpacer />
        {rows.length < entries.length && (
          <ToolbarText>{`${formatCount(rows.length)} of ${formatCount(entries.length)}`}</ToolbarText>
        )}
      </Toolbar>
      {rows.length ? (
        <SortedTable
          label="Definitions"
          columns={columnsFor(entries)}
          rows={rows}
          sort={sort}
          keyOf={({ key }) => key}
          selectedKey={selectedKey.value}
          onSelect={({ key }) => (selectedKey.value = key)}
        />
      ) : (
        <EmptyState title="No definition matches" action={<Button onClick={showAll}>Show all</Button>} />
      )}
    </>
  );
  return (
    <SplitPane
      id="registry"
      label="Resize the details"
      initial={65}
      first={table}
      second={selected && <EntryDetails entry={selected} onClose={() => (selectedKey.value = null)} />}
    />
  );
}
