// Which process runs which experiment. A claim is the experiment's `owner`, and lasts while that owner's lock does.
import type { ExperimentState } from '#shared/studies/experiment.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { isOwnerAlive, removeDeadOwnersLock } from './owner-lock.ts';
import type { Store } from './store.ts';

export function ownerOf(store: Store, experiment: number): string | null {
  return store.statement<string | null>('SELECT owner FROM experiments WHERE id = ?').pluck().get(experiment) ?? null;
}

/** The experiments that an owner holds, each with the number of runs now wanted of it. */
export function claimsOf(store: Store, owner: string): Map<number, number> {
  return new Map(
    store.statement<[number, number]>('SELECT id, runs FROM experiments WHERE owner = ?').raw().all(owner),
  );
}

export function countLiveClaims(store: Store): number {
  return store
    .statement<{ owner: string; held: number }>(
      'SELECT owner, count(*) AS held FROM experiments WHERE owner IS NOT NULL GROUP BY owner',
    )
    .all()
    .reduce((sum, { owner, held }) => sum + (isOwnerAlive(store.file, owner) ? held : 0), 0);
}

/** Hands an experiment to an owner, or to none. A process that held it notices, and stops. */
export function setState(store: Store, experiment: number, state: ExperimentState, owner: string | null = null): void {
  const previous = ownerOf(store, experiment);
  if (previous && previous !== owner && !isOwnerAlive(store.file, previous)) removeDeadOwnersLock(store.file, previous);
  store
    .statement('UPDATE experiments SET state = ?, owner = ?, runs_per_second = NULL, live_best = NULL WHERE id = ?')
    .run(state, owner, experiment);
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
