import { SawfoldError } from '#shared/errors.ts';
import { isActive } from '#shared/studies/experiment.ts';
import type { FoldTable } from '#shared/studies/fold-table.ts';
import type { Identity } from '../identity.ts';
import { isOwnerAlive } from '../owner-lock.ts';
import type { Store } from '../store.ts';
import { IS_FINISHED, IS_PROVEN, ROWS_WITH_PROOFS } from './rows.ts';

/** A table without its rows, as it travels between workspaces. */
export interface TableHead extends Identity {
  name: string;
  size: number;
  maxSeconds: number;
}

interface StoredHead extends TableHead, Pick<FoldTable, 'table' | 'state'> {
  owner: string | null;
  rowsPerSecond: number | null;
}

type RowCounts = Pick<FoldTable, 'rows' | 'finishedRows' | 'proven' | 'failedRows' | 'cpuSeconds'>;

const SELECT = `
  SELECT id AS "table", uid, name, size, max_seconds AS maxSeconds, created_at AS createdAt, state, owner,
    runs_per_second AS rowsPerSecond
  FROM fold_tables`;

function withCounts(store: Store, head: StoredHead): FoldTable {
  const { table, name, createdAt, maxSeconds, size, owner, rowsPerSecond } = head;
  const counts = store
    .statement(
      `SELECT count(*) AS rows, total(${IS_FINISHED}) AS finishedRows, total(${IS_PROVEN}) AS proven,
         total(failure IS NOT NULL AND NOT ${IS_FINISHED}) AS failedRows, total(cpu_seconds) AS cpuSeconds
       FROM ${ROWS_WITH_PROOFS} WHERE table_id = ?`,
    )
    .get(table) as RowCounts;
  const state = isActive(head.state) && !(owner && isOwnerAlive(store.file, owner)) ? 'interrupted' : head.state;
  const secondsLeft = state === 'running' && rowsPerSecond ? (counts.rows - counts.finishedRows) / rowsPerSecond : null;
  return { table, name, state, createdAt, maxSeconds, ...counts, rowsElsewhere: size - counts.rows, secondsLeft };
}

export function tableHeads(store: Store): StoredHead[] {
  return store.statement<StoredHead>(`${SELECT} ORDER BY id`).all();
}

export function tableHead(store: Store, id: number): StoredHead {
  const head = store.statement<StoredHead>(`${SELECT} WHERE id = ?`).get(id);
  if (!head) throw new SawfoldError('not-found', `There is no fold table ${id} in this workspace.`);
  return head;
}

export function listFoldTables(store: Store): FoldTable[] {
  return tableHeads(store).map((head) => withCounts(store, head));
}

export function getFoldTable(store: Store, id: number): FoldTable {
  return withCounts(store, tableHead(store, id));
}

export function hasFoldTable(store: Store, id: number): boolean {
  return store.statement('SELECT 1 FROM fold_tables WHERE id = ?').get(id) !== undefined;
}

/** The table of this uid, which is added, paused and without rows, if the workspace lacks it. */
export function keepTable(store: Store, { uid, name, size, maxSeconds, createdAt }: TableHead): number {
  const known = store.statement<number>('SELECT id FROM fold_tables WHERE uid = ?').pluck().get(uid);
  if (known !== undefined) return known;
  const insert = store.statement(
    "INSERT INTO fold_tables (uid, name, size, max_seconds, created_at, state) VALUES (?, ?, ?, ?, ?, 'paused')",
  );
  return Number(insert.run(uid, name, size, maxSeconds, createdAt).lastInsertRowid);
}

export function setTableLimit(store: Store, id: number, maxSeconds: number): void {
  store.statement('UPDATE fold_tables SET max_seconds = ? WHERE id = ?').run(maxSeconds, id);
}

export function setTableName(store: Store, id: number, name: string): void {
  store.statement('UPDATE fold_tables SET name = ? WHERE id = ?').run(name, id);
}

export function setTableRunning(store: Store, id: number, rowsPerSecond: number | null): void {
  store.statement("UPDATE fold_tables SET state = 'running', runs_per_second = ? WHERE id = ?").run(rowsPerSecond, id);
}

export function deleteTable(store: Store, id: number): void {
  store.statement('DELETE FROM fold_tables WHERE id = ?').run(id);
}
