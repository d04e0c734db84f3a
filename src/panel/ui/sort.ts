import type { Signal } from '@preact/signals';
import * as v from 'valibot';
import { saved } from '../settings.ts';

const sortSchema = v.object({ column: v.string(), descending: v.boolean() });
export type Sort = v.InferOutput<typeof sortSchema>;
export type SortKey = string | number | null;

/** A table's order, remembered under the table's name. */
export const savedSort = (table: string, column: string, descending = false): Signal<Sort> =>
  saved(`sort.${table}`, sortSchema, { column, descending });

let collator: Intl.Collator | undefined;

/** Stable. Rows without a key come last in either direction. */
export function sortRows<Row>(rows: readonly Row[], keyOf: (row: Row) => SortKey, descending: boolean): Row[] {
  const { compare } = (collator ??= new Intl.Collator('en', { numeric: true }));
  return rows
    .map((row) => ({ row, key: keyOf(row) }))
    .sort(({ key: a }, { key: b }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      const order = typeof a === 'number' && typeof b === 'number' ? a - b : compare(String(a), String(b));
      return descending ? -order : order;
    })
    .map(({ row }) => row);
}
