import type { Experiment, FailedRun, RevisionRuns } from '#shared/studies/experiment.ts';
import type { Improvement, StoredRun } from '#shared/hp/run.ts';
import { seedOfRun } from '#shared/random.ts';
import { readColumns } from './columns.ts';
import type { Store } from './store.ts';

interface RunRow extends Omit<StoredRun, 'sequence' | 'fold' | 'improvements' | 'solverRevision'> {
  solverRevision: number | null;
  coordinate: string;
  improvements: string;
}

/** An experiment's finished runs in order, from an index on. */
export function readRuns(
  store: Store,
  { experiment, seed }: Pick<Experiment, 'experiment' | 'seed'>,
  fromIndex = 0,
  limit = -1,
): StoredRun[] {
  return store
    .statement<RunRow>(
      `SELECT run_index AS "index", stop, value, walk_length AS walkLength, probes, restarts, cpu_seconds AS cpuSeconds,
         coalesce(coordinate, sequence || '.' || fold) AS coordinate, improvements, seed,
         solver_revision AS solverRevision
       FROM runs LEFT JOIN solutions ON solutions.id = solution_id
       WHERE experiment_id = ? AND run_index >= ? ORDER BY run_index LIMIT ?`,
    )
    .all(experiment, fromIndex, limit)
    .map(({ coordinate, improvements, solverRevision, ...run }) => {
      const [sequence, fold] = coordinate.split('.');
      return {
        ...run,
        ...(solverRevision !== null && { solverRevision }),
        seed: seed === null ? run.seed : seedOfRun(seed, run.index),
        sequence,
        fold: fold || null,
        improvements: JSON.parse(improvements) as Improvement[],
      };
    });
}

const COLUMN_SQL = {
  index: 'run_index',
  value: 'value',
  walkLength: 'walk_length',
  probes: 'probes',
  restarts: 'restarts',
  cpuSeconds: 'cpu_seconds',
};
export type RunColumn = keyof typeof COLUMN_SQL;

/**
 * Whole columns of an experiment's finished runs, in run order. A run is a hit if its value is at most the target.
 * Ask `hasMeasure` before using one: that of an imported experiment may hold nulls.
 */
export function readRunColumns<Column extends RunColumn>(
  store: Store,
  experiment: number,
  columns: readonly Column[],
): Record<Column, number[]> {
  const names = columns.map((column) => COLUMN_SQL[column]);
  const values = readColumns(store, names, 'runs WHERE experiment_id = ?', experiment);
  const entries = columns.map((column, at) => [column, values[at]]);
  return Object.fromEntries(entries) as Record<Column, number[]>;
}

/** Which runs each revision of the solver made. Null unless some were made by a later one than the experiment's. */
export function runsByRevision(
  store: Store,
  { experiment, solverRevision }: Pick<Experiment, 'experiment' | 'solverRevision'>,
): RevisionRuns[] | null {
  if (!store.statement('SELECT 1 FROM runs WHERE experiment_id = ? AND solver_revision IS NOT NULL').get(experiment))
    return null;
  const stretches = store
    .statement<{ revision: number; first: number; last: number }>(
      `SELECT revision, min(run_index) + 1 AS first, max(run_index) + 1 AS last FROM (
         SELECT coalesce(solver_revision, ?) AS revision, run_index,
           run_index - row_number() OVER (PARTITION BY solver_revision ORDER BY run_index) AS stretch
         FROM runs WHERE experiment_id = ?)
       GROUP BY revision, stretch ORDER BY revision, first`,
    )
    .all(solverRevision, experiment);
  return [...Map.groupBy(stretches, ({ revision }) => revision)].map(([revision, own]) => ({
    revision,
    runs: own.map(({ first, last }) => [first, last]),
  }));
}

export function readFailedRuns(store: Store, experiment: number): FailedRun[] {
  return store
    .statement<FailedRun>(
      'SELECT run_index AS "index", reason FROM failed_runs WHERE experiment_id = ? ORDER BY run_index',
    )
    .all(experiment);
}
