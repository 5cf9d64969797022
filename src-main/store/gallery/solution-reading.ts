import type { Experiment } from '#shared/studies/experiment.ts';
import type { Finder, ScopeName } from '#shared/api/gallery.ts';
import type { StoredRun } from '#shared/hp/run.ts';
import type { Solution } from '#shared/hp/solution.ts';
import type { Store } from '../store.ts';

export interface StoredSolution extends Solution {
  id: number;
  bbSize: number;
}

/** In the order given, leaving out any that is gone. */
export function solutionsWithIds(store: Store, ids: readonly number[]): StoredSolution[] {
  return store
    .statement<StoredSolution>(
      `SELECT solutions.id, lattice, sequence, fold, energy, bb_size AS bbSize
       FROM json_each(?) AS wanted CROSS JOIN solutions ON solutions.id = wanted.value`,
    )
    .all(JSON.stringify(ids));
}

/** False if only deleted experiments hold it. */
export function isKeptSolution(store: Store, id: number): boolean {
  return store.statement('SELECT 1 FROM kept_solutions WHERE id = ?').get(id) !== undefined;
}

export function timesFound(store: Store, id: number): number {
  return store.statement<number>('SELECT sum(times) FROM kept_finds WHERE solution_id = ?').pluck().get(id) ?? 0;
}

type FinderRow = Omit<Finder, 'censored'> & Pick<Experiment, 'target' | 'targetSource'>;

export function experimentsThatFound(store: Store, ids: readonly number[]): FinderRow[] {
  return store
    .statement<FinderRow>(
      `SELECT id AS experiment, study_id AS study, name, solver, target, target_source AS targetSource,
         outside ->> 'file' AS importedFrom, sum(times) AS times
       FROM finds JOIN kept_experiments ON id = experiment_id WHERE solution_id IN (SELECT value FROM json_each(?))
       GROUP BY id ORDER BY id`,
    )
    .all(JSON.stringify(ids));
}

type RunRow = Pick<StoredRun, 'index' | 'seed' | 'walkLength' | 'probes'> & { id: number };

/** The runs of an experiment that ended with any of these solutions, in order. */
export function runsThatFound(
  store: Store,
  experiment: number,
  ids: readonly number[],
  { from, limit }: { from: number; limit: number },
): RunRow[] {
  // A union of ordered ranges of the index is merged as it is read, where IN would sort them all first.
  const ranges = ids.map(() => 'SELECT run_index FROM runs WHERE experiment_id = @experiment AND solution_id = ?');
  return store
    .statement<RunRow>(
      `SELECT run_index AS "index", seed, walk_length AS walkLength, probes, solution_id AS id FROM runs
       WHERE experiment_id = @experiment
         AND run_index IN (${ranges.join(' UNION ALL ')} ORDER BY run_index LIMIT @limit OFFSET @from)
       ORDER BY run_index`,
    )
    .all(...ids, { experiment, from, limit });
}

/** Newest first. */
export function scopeNames(store: Store): ScopeName[] {
  return store
    .statement<ScopeName>(
      `SELECT 'study' AS kind, id, name FROM kept_studies UNION ALL SELECT 'experiment', id, name FROM kept_experiments
       UNION ALL SELECT 'table', id, name FROM fold_tables
       UNION ALL SELECT 'designs', id, name FROM analyses WHERE settings ->> 'kind' = 'design' ORDER BY id DESC`,
    )
    .all();
}
