// Which process runs which work. A claim is the `owner` in the work's row, and lasts while that owner's lock does.
import type { ExperimentState } from '#shared/studies/experiment.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { isOwnerAlive, removeDeadOwnersLock } from './owner-lock.ts';
import type { Store } from './store.ts';

const KINDS = {
  experiment: { table: 'experiments', size: 'runs', noProgress: 'runs_per_second = NULL, live_best = NULL' },
  foldTable: { table: 'fold_tables', size: 'size', noProgress: 'runs_per_second = NULL' },
  analysis: { table: 'analyses', size: 'parts', noProgress: 'parts_under_way = NULL' },
};
export type WorkKind = keyof typeof KINDS;

/** Something that the queue can run. */
export interface Work {
  kind: WorkKind;
  id: number;
}

export function workKey({ kind, id }: Work): string {
  return `${kind} ${id}`;
}

export function ownerOf(store: Store, { kind, id }: Work): string | null {
  return store.statement<string | null>(`SELECT owner FROM ${KINDS[kind].table} WHERE id = ?`).pluck().get(id) ?? null;
}

/** By `workKey`, what an owner holds, each with the number of runs now wanted of it. */
export function claimsOf(store: Store, owner: string): Map<string, number> {
  return new Map(
    Object.entries(KINDS).flatMap(([kind, { table, size }]) =>
      store
        .statement<[string, number]>(`SELECT '${kind} ' || id, ${size} FROM ${table} WHERE owner = ?`)
        .raw()
        .all(owner),
    ),
  );
}

export function countLiveClaims(store: Store, kind: WorkKind = 'experiment'): number {
  return store
    .statement<{ owner: string; held: number }>(
      `SELECT owner, count(*) AS held FROM ${KINDS[kind].table} WHERE owner IS NOT NULL GROUP BY owner`,
    )
    .all()
    .reduce((sum, { owner, held }) => sum + (isOwnerAlive(store.file, owner) ? held : 0), 0);
}

/** Of every kind. */
export function countAllLiveClaims(store: Store): number {
  return (Object.keys(KINDS) as WorkKind[]).reduce((sum, kind) => sum + countLiveClaims(store, kind), 0);
}

/** Hands work to an owner, or to none. A process that held it notices, and stops. */
export function setWorkState(store: Store, work: Work, state: ExperimentState, owner: string | null = null): void {
  const previous = ownerOf(store, work);
  if (previous && previous !== owner && !isOwnerAlive(store.file, previous)) removeDeadOwnersLock(store.file, previous);
  const { table, noProgress } = KINDS[work.kind];
  store.statement(`UPDATE ${table} SET state = ?, owner = ?, ${noProgress} WHERE id = ?`).run(state, owner, work.id);
}

export function setState(store: Store, experiment: number, state: ExperimentState, owner: string | null = null): void {
  setWorkState(store, { kind: 'experiment', id: experiment }, state, owner);
}

export interface LiveProgress {
  runsPerSecond: number | null;
  best: Solution | null;
}

export function setLiveProgress(store: Store, experiment: number, { runsPerSecond, best }: LiveProgress): void {
  store
    .statement("UPDATE experiments SET state = 'running', runs_per_second = ?, live_best = ? WHERE id = ?")
    .run(runsPerSecond, best && JSON.stringify(best), experiment);
}
