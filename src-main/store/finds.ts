// What an experiment's runs found, gathered by solution.
import type { Solution } from '#shared/hp/solution.ts';
import type { Count } from '#shared/hp/uniqueness.ts';
import type { Store } from './store.ts';

/** Best first, then in the order of the runs that first found them, which no thread count changes. */
export function solutionsFound(store: Store, experiment: number, maxEnergy: number, limit = -1): Solution[] {
  return store
    .statement<Solution>(
      `SELECT lattice, sequence, fold, finds.energy FROM finds JOIN solutions ON solutions.id = solution_id
       WHERE experiment_id = ? AND finds.energy <= ? ORDER BY finds.energy, first_run LIMIT ?`,
    )
    .all(experiment, maxEnergy, limit);
}

export function countFound(store: Store, experiment: number, maxEnergy: number): Count {
  return store
    .statement(
      `SELECT count(*) AS rotation, count(DISTINCT mirror_class) AS mirror, count(DISTINCT reversal_class) AS reversal
       FROM finds JOIN solutions ON solutions.id = solution_id WHERE experiment_id = ? AND finds.energy <= ?`,
    )
    .get(experiment, maxEnergy) as Count;
}

/** The solution of the earliest run that ended at exactly this energy. */
export function firstFoundAt(store: Store, experiment: number, energy: number): Solution | undefined {
  return store
    .statement<Solution>(
      `SELECT lattice, sequence, fold, finds.energy FROM finds JOIN solutions ON solutions.id = solution_id
       WHERE experiment_id = ? AND finds.energy = ? ORDER BY first_run LIMIT 1`,
    )
    .get(experiment, energy);
}

/** The instance of the first experiment, of this one or this study's, that found a solution by folding it. */
export function instanceThatFound(
  store: Store,
  solution: number,
  { experiment, study }: { experiment?: number; study?: number },
): string | undefined {
  return store
    .statement<string>(
      `SELECT instance FROM finds CROSS JOIN kept_experiments ON id = experiment_id
       WHERE solution_id = ? AND (id = ? OR study_id = ?) AND instance IS NOT NULL AND problem ->> 'plan' = 'A'`,
    )
    .pluck()
    .get(solution, experiment ?? null, study ?? null);
}
