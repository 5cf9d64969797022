import type { VNodeChild } from 'vue';
import type { Cell } from '#shared/formats/tables.ts';
import { formatNumber } from '#shared/text.ts';

export interface Column<Row> {
  title: string;
  /** What is saved and sorted by. A column without it, of buttons say, is left out of files. */
  value?: (row: Row) => Cell;
  /** What is shown, where that is not just the value. Text stays text. */
  render?: (row: Row) => VNodeChild;
  /** The most decimals shown. Files keep them all. */
  decimals?: number;
  /** Numbers go right unless told. */
  align?: 'left' | 'right';
  mono?: boolean;
  /** Explains the title, on hovering. */
  hint?: string;
}

export interface Sort {
  /** The column's title. */
  column: string;
  descending: boolean;
}

export function cellText(value: Cell, decimals = 2): string {
  if (value === null) return '–';
  if (typeof value === 'string') return value;
  const size = Math.abs(value);
  const text = formatNumber(size, decimals);
  // Rounding must not turn something into nothing.
  return (value < 0 ? '−' : '') + (text === '0' ? Number(size.toPrecision(2)) : text);
}

/** Empty cells come last either way. */
export function sortedRows<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  sort: Sort | null,
): readonly Row[] {
  const value = columns.find(({ title }) => title === sort?.column)?.value;
  if (!sort || !value) return rows;
  const { compare } = new Intl.Collator('en', { numeric: true });
  return rows.toSorted((first, second) => {
    const [a, b] = [value(first), value(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : compare(String(a), String(b));
    return sort.descending ? -order : order;
  });
}
