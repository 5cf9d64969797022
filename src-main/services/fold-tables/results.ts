import type { RowOrder, RowPageRequest } from '#shared/api/fold-tables.ts';
import { problemLength } from '#shared/hp/problem.ts';
import { problemOfKey } from '#shared/proofs/knowledge.ts';
import { standingOf } from '#shared/proofs/standing.ts';
import type { FoldTable, FoldTableRow } from '#shared/studies/fold-table.ts';
import { naturalOrder } from '#shared/text.ts';
import { rowsOfTable, type RowState } from '../../store/fold-tables/rows.ts';
import { listFoldTables, tableHead } from '../../store/fold-tables/tables.ts';
import { nameKey } from '../../store/instances.ts';
import { findProof } from '../../store/proofs.ts';
import type { Store } from '../../store/store.ts';
import { pickNamed } from '../pick-named.ts';
import { knowledgeOf } from '../proofs/index.ts';

function described(
  store: Store,
  { position, name, instance, key, finished, failure, cpuSeconds }: RowState,
): FoldTableRow {
  const problem = problemOfKey(key);
  const row = { position, name, instance, problem, finished: finished === 1, failure, cpuSeconds };
  const proof = findProof(store, problem);
  if (!proof) return { ...row, best: null, lowerBound: null, standing: null, proven: false };
  const { sequence, fold, energy, lowerBound } = proof;
  return {
    ...row,
    best: { lattice: problem.lattice, sequence, fold, energy },
    lowerBound,
    standing: standingOf(knowledgeOf(store, problem), energy),
    proven: energy === lowerBound,
  };
}

export function allRows(store: Store, id: number): FoldTableRow[] {
  return store.read(() => rowsOfTable(store, tableHead(store, id).table).map((row) => described(store, row)));
}

const SORT_KEYS: Readonly<Record<Exclude<RowOrder, 'name'>, (row: RowState) => number>> = {
  position: ({ position }) => position,
  length: ({ key }) => problemLength(problemOfKey(key)),
  energy: ({ energy }) => energy ?? 1,
  standing: ({ proven, finished }) => -proven - finished,
  cpuSeconds: ({ cpuSeconds }) => cpuSeconds,
};

function sorted(rows: RowState[], order: RowOrder, sign: number): RowState[] {
  if (order === 'name') return rows.sort((a, b) => sign * naturalOrder(a.name, b.name));
  const keyed = rows.map((row) => ({ row, key: SORT_KEYS[order](row) }));
  return keyed.sort((a, b) => sign * (a.key - b.key)).map(({ row }) => row);
}

export function pageOfRows(store: Store, request: RowPageRequest): { total: number; rows: FoldTableRow[] } {
  const { filter, order, descending, offset, limit } = request;
  const search = request.search.trim();
  const isWanted = ({ name, key, proven }: RowState): boolean =>
    (filter === 'all' || (filter === 'proven') === (proven === 1)) &&
    (nameKey(name).includes(nameKey(search)) || (/^[HP]+$/i.test(search) && key.includes(search.toUpperCase())));
  const rows = sorted(
    rowsOfTable(store, tableHead(store, request.table).table).filter(isWanted),
    order,
    descending ? -1 : 1,
  );
  return { total: rows.length, rows: rows.slice(offset, offset + limit).map((row) => described(store, row)) };
}

export function foldTableNamed(store: Store, text: string): FoldTable {
  return pickNamed(store, listFoldTables(store), ({ table }) => table, text, ['fold table', 'fold tables']);
}
