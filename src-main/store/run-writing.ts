import type { Experiment, FailedRun } from '#shared/studies/experiment.ts';
import { score } from '#shared/hp/energy.ts';
import { answersProblem } from '#shared/hp/problem.ts';
import type { StoredRun } from '#shared/hp/run.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { refreshSummaries } from './run-summaries.ts';
import { keepSolution, MisscoredError, type SolutionRow } from './solutions.ts';
import type { Store } from './store.ts';

type Destination = Pick<Experiment, 'experiment' | 'problem' | 'target' | 'outside'>;

/** Checks a run's claims, and keeps its solution. An infeasible coordinate has none, nor has a run with no fold. */
function verifiedSolution(store: Store, { problem, target, outside }: Destination, run: StoredRun): SolutionRow | null {
  const { sequence, fold, value, stop } = run;
  if ((stop === 'target') !== value <= target) {
    throw new MisscoredError(`The run stopped for "${stop}" at value ${value}, with target ${target}.`);
  }
  if (fold === null) {
    if (outside) return null;
    throw new MisscoredError('It has no fold.');
  }
  if (!answersProblem(problem, { sequence, fold }))
    throw new MisscoredError(`${sequence}.${fold} does not answer the problem.`);
  if (value <= 0) return keepSolution(store, { lattice: problem.lattice, sequence, fold, energy: value });
  const actual = score(LATTICES[problem.lattice], { sequence, fold }).value;
  if (actual !== value) throw new MisscoredError(`${sequence}.${fold} was said to have value ${value}, not ${actual}.`);
  return null;
}

/** Returns whether the run was new. */
function insertRun(
  store: Store,
  { experiment, outside }: Destination,
  run: StoredRun,
  solution: SolutionRow | null,
): boolean {
  const { index, stop, value, walkLength, probes, restarts, cpuSeconds } = run;
  const coordinate = solution?.fold === run.fold ? null : `${run.sequence}.${run.fold ?? ''}`;
  const { changes } = store
    .statement(
      `INSERT INTO runs (experiment_id, run_index, stop, value, walk_length, probes, restarts, cpu_seconds, solution_id,
         coordinate, improvements, seed, solver_revision)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING`,
    )
    .run(
      experiment,
      index,
      stop,
      value,
      walkLength,
      probes,
      restarts,
      cpuSeconds,
      solution?.id ?? null,
      coordinate,
      JSON.stringify(run.improvements),
      outside ? run.seed : null,
      run.solverRevision ?? null,
    );
  return changes > 0;
}

/**
 * Stores finished runs with their totals, and returns how many were new. A run that is already there stays as it is.
 * One that fails rescoring is recorded as failed.
 */
export function insertRuns(store: Store, destination: Destination, runs: Iterable<StoredRun>): number {
  const { experiment, target } = destination;
  const totals = { finished: 0, hits: 0, beyond: 0, seconds: 0 };
  const finds = new Map<number, { energy: number; times: number; firstRun: number }>();

  function add(run: StoredRun): void {
    const solution = verifiedSolution(store, destination, run);
    if (!insertRun(store, destination, run, solution)) return;
    totals.finished++;
    totals.seconds += run.cpuSeconds ?? 0;
    if (run.value <= target) totals.hits++;
    if (run.value < target) totals.beyond++;
    if (!solution) return;
    const { times, firstRun } = finds.get(solution.id) ?? { times: 0, firstRun: run.index };
    finds.set(solution.id, { energy: run.value, times: times + 1, firstRun: Math.min(firstRun, run.index) });
  }

  return store.write(() => {
    for (const run of runs) {
      try {
        add(run);
      } catch (error) {
        if (!(error instanceof MisscoredError)) throw error;
        insertFailedRun(store, experiment, { index: run.index, reason: `Its result was refused: ${error.message}` });
      }
    }
    const finishedRuns = store
      .statement(
        `UPDATE experiments SET finished_runs = finished_runs + @finished, hits = hits + @hits,
           beyond_target = beyond_target + @beyond, cpu_seconds = cpu_seconds + @seconds WHERE id = @experiment
         RETURNING finished_runs`,
      )
      .pluck()
      .get({ ...totals, experiment });
    const addFind = store.statement(
      `INSERT INTO finds (experiment_id, solution_id, energy, times, first_run, changed_at) VALUES (?, ?, ?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET times = times + excluded.times, first_run = min(first_run, excluded.first_run),
         changed_at = excluded.changed_at`,
    );
    for (const [id, { energy, times, firstRun }] of finds)
      addFind.run(experiment, id, energy, times, firstRun, finishedRuns);
    if (totals.finished > 0) refreshSummaries(store, experiment, target);
    return totals.finished;
  });
}

export function insertFailedRun(store: Store, experiment: number, { index, reason }: FailedRun): void {
  store.statement('INSERT OR REPLACE INTO failed_runs VALUES (?, ?, ?)').run(experiment, index, reason);
}

export function clearFailedRuns(store: Store, experiment: number): void {
  store.statement('DELETE FROM failed_runs WHERE experiment_id = ?').run(experiment);
}

/** For when runs that failed here arrive finished from elsewhere. */
export function clearFailuresThatFinished(store: Store, experiment: number): void {
  store
    .statement(
      `DELETE FROM failed_runs WHERE experiment_id = ? AND EXISTS
         (SELECT 1 FROM runs WHERE experiment_id = failed_runs.experiment_id AND run_index = failed_runs.run_index)`,
    )
    .run(experiment);
}
