// What the gallery's catalogue reads: only that which is new since it last looked.
import type { Experiment } from '#shared/studies/experiment.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { readColumns } from '../columns.ts';
import type { Store } from '../store.ts';

export type SolutionFacts = [
  id: number,
  lattice: LatticeName,
  sequence: string,
  weight: number,
  energy: number,
  bbSize: number,
  mirrorClass: number,
  reversalClass: number,
  contactMap: string,
];

export function solutionsAfter(store: Store, id: number, limit: number): SolutionFacts[] {
  const json = store.statement<string>(
    `SELECT json_group_array(
       json_array(id, lattice, sequence, weight, energy, bb_size, mirror_class, reversal_class, contact_map))
     FROM (SELECT * FROM solutions WHERE id > ? ORDER BY id LIMIT ?)`,
  );
  return JSON.parse(json.pluck().get(id, limit) as string) as SolutionFacts[];
}

export function lastSolutionId(store: Store): number {
  return store.statement<number>('SELECT max(id) FROM solutions').pluck().get() ?? 0;
}

export type ExperimentTally = Pick<
  Experiment,
  'experiment' | 'study' | 'target' | 'targetSource' | 'finishedRuns' | 'hits'
>;

export function experimentTallies(store: Store): ExperimentTally[] {
  return store
    .statement<ExperimentTally>(
      `SELECT id AS experiment, study_id AS study, target, target_source AS targetSource,
         finished_runs AS finishedRuns, hits FROM kept_experiments ORDER BY id`,
    )
    .all();
}

export interface FindColumns {
  ids: number[];
  times: number[];
  firstRuns: number[];
}

/** The finds that have changed since the experiment had this many finished runs. */
export function findsSince(store: Store, experiment: number, finishedRuns: number): FindColumns {
  const source = 'finds WHERE experiment_id = ? AND changed_at > ?';
  const [ids, times, firstRuns] = readColumns(
    store,
    ['solution_id', 'times', 'first_run'],
    source,
    experiment,
    finishedRuns,
  );
  return { ids, times, firstRuns };
}

/** In order. */
export function runIndicesFrom(store: Store, experiment: number, from: number): number[] {
  return readColumns(store, ['run_index'], 'runs WHERE experiment_id = ? AND run_index >= ?', experiment, from)[0];
}
