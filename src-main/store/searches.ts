import type { Problem } from '#shared/hp/problem.ts';
import { problemKey, problemOfKey } from '#shared/proofs/knowledge.ts';
import type { ShardNumber } from '#shared/studies/shares.ts';
import type { SearchState } from '../solvers/exact/search-state.ts';
import type { Store } from './store.ts';

export interface SavedSearch {
  problem: Problem;
  state: SearchState;
  maxSeconds: number | null;
  /** Over all the times that it has run. */
  cpuSeconds: number;
}

type Row = Omit<SavedSearch, 'problem' | 'state'> & { problem: string; state: string };

const SELECT = 'SELECT problem, state, max_seconds AS maxSeconds, cpu_seconds AS cpuSeconds FROM searches';
const THE_ONE = 'problem = ? AND shard = ? AND shards = ?';

const keyOf = (problem: Problem, shard: ShardNumber | null): unknown[] => [
  problemKey(problem),
  shard?.index ?? 1,
  shard?.count ?? 1,
];
const searchOf = (row: Row): SavedSearch => ({
  ...row,
  problem: problemOfKey(row.problem),
  state: JSON.parse(row.state) as SearchState,
});

export function findSearch(store: Store, problem: Problem, shard: ShardNumber | null): SavedSearch | undefined {
  const row = store.statement<Row>(`${SELECT} WHERE ${THE_ONE}`).get(...keyOf(problem, shard));
  return row && searchOf(row);
}

export function allSearches(store: Store): SavedSearch[] {
  return store.statement<Row>(`${SELECT} ORDER BY problem, shards, shard`).all().map(searchOf);
}

export function keepSearch(store: Store, { problem, state, maxSeconds, cpuSeconds }: SavedSearch): void {
  store.write(() =>
    store
      .statement('INSERT OR REPLACE INTO searches VALUES (?, ?, ?, ?, ?, ?)')
      .run(...keyOf(problem, state.shard), JSON.stringify(state), maxSeconds, cpuSeconds),
  );
}

export function dropSearch(store: Store, problem: Problem): void {
  store.write(() => store.statement(`DELETE FROM searches WHERE ${THE_ONE}`).run(...keyOf(problem, null)));
}
