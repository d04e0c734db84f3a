import type { Signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { classes } from './classes.ts';
import { Icon, ICONS } from './icon.tsx';
import { type Sort, type SortKey, sortRows } from './sort.ts';
import { useSize } from './use-size.ts';
import { VirtualList, type VirtualListProps } from './virtual-list.tsx';

export interface Column<Row> {
  id: string;
  label: string;
  tooltip?: string;
  /** In pixels. With `grow`, where it starts from. */
  width: number;
  /** Its share of the room that is left. */
  grow?: number;
  /** Aligned to the end, and sorted largest first. */
  numeric?: boolean;
  /** Left out while the table is narrower than this many pixels. */
  hideBelow?: number;
  cell: (row: Row) => ComponentChildren;
  /** Makes the column sortable in a `SortedTable`. */
  sortBy?: (row: Row) => SortKey;
}

interface TableProps<Row> extends VirtualListProps {
  columns: readonly Column<Row>[];
  rowAt: (index: number) => Row;
  /** The header shows and changes it; putting the rows in that order is up to `rowAt`. */
  sort?: Signal<Sort>;
  /** Null when the pointer leaves the row. */
  onHover?: (row: Row | null) => void;
}

const cellProps = <Row,>({ width, grow = 0, numeric }: Column<Row>): { class: string; style: { flex: string } } => ({
  class: classes('cell', numeric && 'numeric'),
  style: { flex: `${grow} ${grow} ${width}px` },
});

function HeaderCell<Row>({ column, sort }: { column: Column<Row>; sort?: Signal<Sort> }): JSX.Element {
  const descending = sort?.value.column === column.id ? sort.value.descending : undefined;
  const direction = descending ? 'descending' : 'ascending';
  return (
    <div
      role="columnheader"
      {...cellProps(column)}
      aria-sort={descending === undefined ? undefined : direction}
      data-tooltip={column.tooltip}
    >
      {sort && column.sortBy ? (
        <button
          type="button"
          class="table-sort"
          onClick={() => (sort.value = { column: column.id, descending: !(descending ?? !column.numeric) })}
        >
          <span class="ellipsis">{column.label}</span>
          {descending !== undefined && <Icon path={descending ? ICONS.down : ICONS.up} />}
        </button>
      ) : (
        column.label
      )}
    </div>
  );
}

/** A virtualized table of any length: it asks `rowAt` only for the rows in view. */
export function Table<Row>({ columns, rowAt, sort, onHover, ...list }: TableProps<Row>): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const { width } = useSize(container);
  const shown = columns.filter(({ hideBelow = 0 }) => width >= hideBelow);
  const header = (
    <div role="row" class="table-header" aria-rowindex={1}>
      {shown.map((column) => (
        <HeaderCell key={column.id} column={column} sort={sort} />
      ))}
    </div>
  );
  return (
    <div ref={container} class="column">
      <VirtualList role="grid" header={header} {...list}>
        {(rows) =>
          rows.map(({ index, props }) => {
            const row = rowAt(index);
            return (
              <div
                key={index}
                role="row"
                class={classes('row', index % 2 === 1 && 'striped')}
                aria-rowindex={index + 2}
                {...props}
                onPointerEnter={() => onHover?.(row)}
                onPointerLeave={() => onHover?.(null)}
              >
                {shown.map((column) => (
                  <div key={column.id} role="gridcell" {...cellProps(column)}>
                    {column.cell(row)}
                  </div>
                ))}
              </div>
            );
          })
        }
      </VirtualList>
    </div>
  );
}

interface SortedTableProps<Row> extends Omit<
  TableProps<Row>,
  'count' | 'rowAt' | 'activeIndex' | 'onActivate' | 'revealKey'
> {
  /** Sorted again when this is another array. */
  rows: readonly Row[];
  /** From `savedSort`. */
  sort: Signal<Sort>;
  keyOf: (row: Row) => string | number;
  selectedKey?: string | number | null;
  onSelect?: (row: Row) => void;
}

/** A table that sorts an array by the column that the user chose, and keeps the selection by key. */
export function SortedTable<Row>({ rows, keyOf, selectedKey, onSelect, ...table }: SortedTableProps<Row>): JSX.Element {
  const { column, descending } = table.sort.value;
  const sortBy = table.columns.find(({ id }) => id === column)?.sortBy;
  const sorted = useMemo(() => (sortBy ? sortRows(rows, sortBy, descending) : rows), [rows, column, descending]);
  const activeIndex = useMemo(() => sorted.findIndex((row) => keyOf(row) === selectedKey), [sorted, selectedKey]);
  return (
    <Table
      {...table}
      count={sorted.length}
      rowAt={(index) => sorted[index]!}
      activeIndex={activeIndex}
      revealKey={selectedKey ?? null}
      onActivate={onSelect && ((index) => onSelect(sorted[index]!))}
    />
  );
}
