// A row's answer is its problem's proof, so it gains from every exact search of that problem, in any table or none.
import type { Problem } from '#shared/hp/problem.ts';
import { problemKey } from '#shared/proofs/knowledge.ts';
import { readColumns } from '../columns.ts';
import type { Store } from '../store.ts';

export const ROWS_WITH_PROOFS = `fold_table_rows AS row JOIN fold_tables ON fold_tables.id = table_id
  LEFT JOIN proofs USING (problem) LEFT JOIN solutions ON solutions.id = solution_id`;
export const IS_PROVEN = 'coalesce(lower_bound = energy, FALSE)';
export const IS_FINISHED = `(${IS_PROVEN} OR searched_for >= max_seconds)`;

/** A row as it is stored, and as it travels between workspaces. */
export interface RowRecord {
  position: number;
  name: string;
  instance: string | null;
  /** Its problem's `problemKey`. */
  key: string;
  searchedFor: number;
  cpuSeconds: number;
}

export interface RowState extends RowRecord {
  energy: number | null;
  /** These two are 0 or 1. */
  proven: number;
  finished: number;
  failure: string | null;
}

/** In order. One JSON text crosses from SQLite several times faster than a row at a time. */
export function rowsOfTable(store: Store, table: number): RowState[] {
  const json = store.statement<string>(
    `SELECT json_group_array(json_object('position', position, 'name', row.name, 'instance', instance, 'key', problem,
       'searchedFor', searched_for, 'cpuSeconds', cpu_seconds, 'energy', energy, 'proven', ${IS_PROVEN},
       'finished', ${IS_FINISHED}, 'failure', failure) ORDER BY position)
     FROM ${ROWS_WITH_PROOFS} WHERE table_id = ?`,
  );
  return JSON.parse(json.pluck().get(table) as string) as RowState[];
}

/** A row that is there already keeps the longer of the two searches. */
export function keepRows(store: Store, table: number, rows: readonly RowRecord[]): void {
  const keep = store.statement(
    `INSERT INTO fold_table_rows VALUES (?, ?, ?, ?, ?, ?, ?, NULL)
     ON CONFLICT DO UPDATE SET searched_for = max(searched_for, excluded.searched_for),
       cpu_seconds = max(cpu_seconds, excluded.cpu_seconds)`,
  );
  for (const { position, name, instance, key, searchedFor, cpuSeconds } of rows)
    keep.run(table, position, name, instance, key, searchedFor, cpuSeconds);
}

export function noteSearch(store: Store, table: number, position: number, limit: number, cpuSeconds: number): void {
  store
    .statement(
      `UPDATE fold_table_rows SET searched_for = max(searched_for, ?), cpu_seconds = cpu_seconds + ?
       WHERE table_id = ? AND position = ?`,
    )
    .run(limit, cpuSeconds, table, position);
}

export function noteFailure(store: Store, table: number, position: number, reason: string): void {
  store
    .statement('UPDATE fold_table_rows SET failure = ? WHERE table_id = ? AND position = ?')
    .run(reason, table, position);
}

export function clearFailures(store: Store, table: number): void {
  store.statement('UPDATE fold_table_rows SET failure = NULL WHERE table_id = ? AND failure IS NOT NULL').run(table);
}

/** The best solutions of one table's rows, or of every table's, in order. Rows with one problem repeat it. */
export function solutionsOfTables(store: Store, table: number | null): number[] {
  const source = `(SELECT solution_id FROM fold_table_rows JOIN proofs USING (problem)
    ${table === null ? '' : 'WHERE table_id = ?'} ORDER BY table_id, position)`;
  return readColumns(store, ['solution_id'], source, ...(table === null ? [] : [table]))[0];
}

export function tablesWithProblem(store: Store, problem: Problem): { table: number; name: string }[] {
  return store
    .statement<{ table: number; name: string }>(
      `SELECT id AS "table", name FROM fold_tables WHERE id IN (SELECT table_id FROM fold_table_rows WHERE problem = ?)
       ORDER BY id DESC`,
    )
    .all(problemKey(problem));
}

export function nameInTable(store: Store, table: number, problem: Problem): string | undefined {
  return store
    .statement<string>(
      'SELECT name FROM fold_table_rows INDEXED BY fold_table_rows_by_problem WHERE problem = ? AND table_id = ?',
    )
    .pluck()
    .get(problemKey(problem), table);
}
