import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { formatCount } from '../../model/format-count.ts';
import { countRetained, retainedIn, type RetainedRow } from '../../model/profile/retained.ts';
import { FindingText } from '../findings/finding-text.tsx';
import { liveRecording, session, watchRecording } from '../state.ts';
import { EmptyState } from '../ui/empty-state.tsx';
import { Notice } from '../ui/notice.tsx';
import { savedSort } from '../ui/sort.ts';
import { type Column, SortedTable } from '../ui/table.tsx';
import { countColumn, tagColumn } from './sum-columns.tsx';

const COUNT_EVERY_MS = 1000;
const HOW_TO_COLLECT =
  'To force one, click Collect garbage in Chrome’s Memory panel, or Minimize memory usage on Firefox’s about:memory page.';

const sort = savedSort('profile.retained', 'count', true);

const COLUMNS: Column<RetainedRow>[] = [
  { ...tagColumn('Definition'), grow: 0.3 },
  { ...countColumn('count', 'Retained'), width: 80, tooltip: 'Out of the page, and alive after a garbage collection' },
  {
    id: 'holder',
    label: 'Likely holder',
    width: 160,
    grow: 2,
    cell: ({ holder }) => (
      <span data-tooltip={holder.replaceAll('`', '') || undefined} class={holder ? undefined : 'muted'}>
        <FindingText text={holder || 'Not known: a heap snapshot shows its retainers.'} />
      </span>
    ),
  },
];

/** Returns what stops it. */
function keepCounting(): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopped = false;
  async function count(): Promise<void> {
    await countRetained(session, liveRecording);
    if (!stopped) timer = setTimeout(() => void count(), COUNT_EVERY_MS);
  }
  void count();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}

/** The elements that have left the page and are still alive. The page is asked only while this shows. */
export function RetainedList(): JSX.Element {
  const { recording, isLive } = watchRecording();
  useEffect(() => (isLive ? keepCounting() : undefined), [isLive]);
  const documents = [...recording.documents.values()].filter(({ open }) => open || !isLive);
  const { rows, waiting } = retainedIn(documents);
  if (!isLive && !documents.some(({ retention }) => retention))
    return <EmptyState title="Retained elements were not counted for this trace" />;
  const awaited =
    waiting > 0 && `${formatCount(waiting, 'removed element awaits', 'removed elements await')} a garbage collection`;
  if (!rows.length) {
    return (
      <EmptyState title={awaited || 'No removed element is known to be alive'}>
        Elements that leave the page and outlive a garbage collection are counted here. {isLive && HOW_TO_COLLECT}
      </EmptyState>
    );
  }
  return (
    <>
      {awaited && (
        <Notice>
          {awaited}. {isLive && HOW_TO_COLLECT}
        </Notice>
      )}
      <SortedTable label="Retained elements" columns={COLUMNS} rows={rows} sort={sort} keyOf={({ tag }) => tag} />
    </>
  );
}
