// Fold tables as they go to a cluster's tasks, and come back or come from a colleague.
import { checkProblem } from '#shared/hp/validation.ts';
import { problemKey, problemOfKey } from '#shared/proofs/knowledge.ts';
import type { ShardNumber } from '#shared/studies/shares.ts';
import { keepRows, rowsOfTable, type RowRecord } from '../../store/fold-tables/rows.ts';
import { keepTable, tableHead, tableHeads, type TableHead } from '../../store/fold-tables/tables.ts';
import type { Store } from '../../store/store.ts';
import { prepareFoldTable, settleState } from './lifecycle.ts';

export interface UnfinishedTable {
  head: TableHead;
  rows: RowRecord[];
}

export function unfinishedPart(store: Store, id: number, maxSeconds?: number): UnfinishedTable {
  prepareFoldTable(store, id, maxSeconds);
  return { head: tableHead(store, id), rows: rowsOfTable(store, id).filter(({ finished }) => !finished) };
}

/** Deals the rows round like cards, since a file sorted by length would give one task all the slow ones. */
export function adoptShare(store: Store, { head, rows }: UnfinishedTable, { index, count }: ShardNumber): number {
  const share = rows.filter((_, at) => at % count === index - 1);
  keepRows(store, keepTable(store, head), share);
  return share.length;
}

/** Call it inside `store.write`, after the proofs have been merged. Gives the tables' numbers here. */
export function mergeFoldTables(store: Store, source: Store): number[] {
  return tableHeads(source).map((head) => {
    const id = keepTable(store, head);
    const rows = rowsOfTable(source, head.table);
    keepRows(
      store,
      id,
      rows.map((row) => ({ ...row, key: problemKey(checkProblem(problemOfKey(row.key))) })),
    );
    settleState(store, id);
    return id;
  });
}
