import type { FinishedRun } from '#shared/hp/run.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { SOLVER_FACTS } from '#shared/hp/solver-catalogue.ts';
import type { FailedRun, OwnExperiment } from '#shared/studies/experiment.ts';
import type { Pool } from '../../pool/pool.ts';
import { setLiveProgress } from '../../store/claims.ts';
import { getExperiment, hasExperiment } from '../../store/experiments.ts';
import { readRunColumns } from '../../store/run-reading.ts';
import { insertFailedRun, insertRuns } from '../../store/run-writing.ts';
import type { Store } from '../../store/store.ts';
import { Job, type BatchOutcome } from './job.ts';

export class ExperimentJob extends Job<FinishedRun> {
  readonly #experiment: OwnExperiment;
  #liveBest: Solution | null = null;

  constructor(store: Store, id: number) {
    // Nothing queues an imported one.
    const experiment = getExperiment(store, id) as OwnExperiment;
    const ranges = experiment.shard?.ranges ?? [[0, experiment.runs]];
    super({ kind: 'experiment', id }, ranges, readRunColumns(store, id, ['index']).index);
    this.#experiment = experiment;
  }

  override follow(runs: number): void {
    if (!this.#experiment.shard) this.wantedRuns = runs;
  }

  exists(store: Store): boolean {
    return hasExperiment(store, this.work.id);
  }

  isComplete(store: Store): boolean {
    const { finishedRuns, runs } = getExperiment(store, this.work.id);
    return finishedRuns === runs;
  }

  storeProgress(store: Store): void {
    setLiveProgress(store, this.work.id, { runsPerSecond: this.runsPerSecond, best: this.#liveBest });
  }

  protected solve(pool: Pool, indices: number[]): Promise<BatchOutcome<FinishedRun>> {
    const { problem, solver, target, seed, maxProbes, maxSeconds } = this.#experiment;
    return pool.run(
      'runBatch',
      { problem, solver, target, seed, maxProbes, maxSeconds, indices },
      { signal: this.stopping.signal, onProgress: (solution) => this.#offerBest(solution) },
    );
  }

  protected keep(store: Store, runs: FinishedRun[], failures: FailedRun[]): void {
    const solverRevision = SOLVER_FACTS[this.#experiment.solver].revision;
    const isLater = solverRevision !== this.#experiment.solverRevision;
    insertRuns(store, this.#experiment, isLater ? runs.map((run) => ({ ...run, solverRevision })) : runs);
    for (const failure of failures) insertFailedRun(store, this.work.id, failure);
  }

  #offerBest(solution: Solution): void {
    if (this.#liveBest && this.#liveBest.energy <= solution.energy) return;
    this.#liveBest = solution;
    this.hasNews = true;
  }
}
