import type { Store } from './store.ts';

/** Whole columns of numbers. One JSON text a column crosses from SQLite several times faster than a row at a time. */
export function readColumns(
  store: Store,
  columns: readonly string[],
  source: string,
  ...values: unknown[]
): number[][] {
  const arrays = columns.map((column) => `json_group_array(${column})`).join(', ');
  const statement = store.statement<string[]>(`SELECT ${arrays} FROM ${source}`).raw();
  return (statement.get(...values) as string[]).map((text) => JSON.parse(text) as number[]);
}
