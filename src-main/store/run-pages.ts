import type { Experiment } from '#shared/studies/experiment.ts';
import type { EnergyCount, RunFilter, RunOrder, RunPageRequest } from '#shared/api/results.ts';
import type { Store } from './store.ts';

const FILTER_SQL: Readonly<Record<RunFilter, string>> = {
  all: '',
  hits: 'AND value <= @target',
  beyondTarget: 'AND value < @target',
  censored: 'AND value > @target',
};

const ORDER_SQL: Readonly<Record<RunOrder, string[]>> = {
  index: [],
  value: ['value'],
  walkLength: ['walk_length'],
  probes: ['probes'],
  probesPerStep: ['1.0 * probes / walk_length'],
  restarts: ['restarts'],
  cpuSeconds: ['cpu_seconds'],
};

export function indicesOfPage(
  store: Store,
  { experiment, target }: Experiment,
  { filter, order, descending, offset, limit }: RunPageRequest,
): number[] {
  const terms = [...ORDER_SQL[order], 'run_index'].map((term) => `${term} ${descending ? 'DESC' : 'ASC'}`);
  return store
    .statement<number>(
      `SELECT run_index FROM runs WHERE experiment_id = @experiment ${FILTER_SQL[filter]}
       ORDER BY ${terms.join(', ')} LIMIT @limit OFFSET @offset`,
    )
    .pluck()
    .all({ experiment, target, limit, offset });
}

/** Of the runs that met a feasible fold, lowest energy first. */
export function countRunsByEnergy(store: Store, experiment: number): EnergyCount[] {
  return store
    .statement<EnergyCount>(
      `SELECT energy, sum(times) AS runs, count(*) AS "unique" FROM finds WHERE experiment_id = ?
       GROUP BY energy ORDER BY energy`,
    )
    .all(experiment);
}

/** Of the imported runs that claim an energy with no fold, lowest first. */
export function countUnverifiedByEnergy(store: Store, experiment: number): Map<number, number> {
  const counts = store.statement<[number, number]>(
    `SELECT value, count(*) FROM runs WHERE experiment_id = ? AND solution_id IS NULL AND value <= 0
     GROUP BY value ORDER BY value`,
  );
  return new Map(counts.raw().all(experiment));
}
