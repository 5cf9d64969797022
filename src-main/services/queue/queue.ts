import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '#shared/errors.ts';
import type { Pool } from '../../pool/pool.ts';
import { claimsOf, ownerOf, setLiveProgress, setState } from '../../store/claims.ts';
import { getExperiment, hasExperiment } from '../../store/experiments.ts';
import { OwnerLock } from '../../store/owner-lock.ts';
import { readRunColumns } from '../../store/run-reading.ts';
import { insertFailedRun, insertRuns } from '../../store/run-writing.ts';
import type { Store } from '../../store/store.ts';
import { Job } from './job.ts';

/** How often results are stored, and how soon a pause or cancel from another process is noticed. */
const TICK_MS = 200;
/** Stored without waiting for the tick, which keeps transactions short when runs are tiny. */
const MAX_UNSTORED_RUNS = 5000;
const POLL_MS = 10;

/**
 * Runs the experiments that this process has claimed, in order, on all of the pool's threads. The store says what is
 * wanted: to pause, cancel or extend an experiment is to change its row, from any process.
 */
export class Queue {
  /** The error that stopped the queue, until it is given work again. */
  trouble: unknown = null;

  readonly #store: Store;
  readonly #pool: Pool;
  /** Claimed, in order, and not yet begun. */
  readonly #waiting = new Set<number>();
  #jobs: Job[] = [];
  #lock: OwnerLock | null = null;
  #timer: NodeJS.Timeout | undefined;

  constructor(store: Store, pool: Pool) {
    this.#store = store;
    this.#pool = pool;
  }

  get isIdle(): boolean {
    return this.#waiting.size === 0 && this.#jobs.length === 0;
  }

  /** Claims the experiments that `choose` returns, in the transaction in which it runs, and starts on them. */
  enqueue(choose: () => number[]): number[] {
    const { owner } = (this.#lock ??= new OwnerLock(this.#store.file));
    try {
      const experiments = this.#store.write(() => {
        const chosen = choose();
        for (const experiment of chosen) setState(this.#store, experiment, 'queued', owner);
        return chosen;
      });
      for (const experiment of experiments) this.#waiting.add(experiment);
      if (experiments.length > 0) this.trouble = null;
      return experiments;
    } finally {
      this.#timer ??= setInterval(() => this.sync(), TICK_MS);
      this.sync();
    }
  }

  /** Stores what has finished and follows what the store now wants. Call it after changing an experiment's row. */
  sync(): void {
    this.#guarded(() => {
      this.#followStore();
      this.#handOutRuns();
      if (this.#jobs.some((job) => job.hasNews || job.isOver)) this.#storeNews();
    });
    if (this.isIdle) this.#releaseClaims();
  }

  /** Stops mid-run and keeps every finished run. Unfinished experiments are left interrupted, to be resumed. */
  async stop(): Promise<void> {
    this.#abandonWork();
    while (this.#jobs.some((job) => job.batchesInFlight > 0)) await sleep(POLL_MS);
    this.sync();
  }

  #followStore(): void {
    if (!this.#lock) return;
    const claims = claimsOf(this.#store, this.#lock.owner);
    for (const experiment of this.#waiting) if (!claims.has(experiment)) this.#waiting.delete(experiment);
    for (const job of this.#jobs) {
      const runs = claims.get(job.experiment.experiment);
      if (runs === undefined) job.stopping.abort();
      else if (!job.experiment.shard) job.wantedRuns = runs;
    }
  }

  #nextJob(): Job | undefined {
    for (;;) {
      const begun = this.#jobs.find((job) => job.hasRunsToHandOut);
      const [next] = this.#waiting;
      // After a pause, the earlier job must first store what it finished, or those runs would be run again.
      if (begun || next === undefined || this.#jobs.some((job) => job.experiment.experiment === next)) return begun;
      this.#waiting.delete(next);
      if (ownerOf(this.#store, next) !== this.#lock?.owner) continue;
      this.#jobs.push(new Job(getExperiment(this.#store, next), readRunColumns(this.#store, next, ['index']).index));
    }
  }

  #handOutRuns(): void {
    while (this.#jobs.reduce((sum, job) => sum + job.batchesInFlight, 0) < this.#pool.threads) {
      const job = this.#nextJob();
      if (!job) return;
      void this.#runBatch(job);
    }
  }

  async #runBatch(job: Job): Promise<void> {
    const indices = job.takeBatch(this.#pool.threads);
    const { problem, solver, target, seed, maxProbes, maxSeconds } = job.experiment;
    try {
      const result = await this.#pool.run(
        'runBatch',
        { problem, solver, target, seed, maxProbes, maxSeconds, indices },
        { signal: job.stopping.signal, onProgress: (solution) => job.offerBest(solution) },
      );
      job.batchFinished(indices, result);
    } catch (error) {
      job.batchDied(indices, messageOf(error));
    }
    if (job.isOver || job.unstoredRuns.length >= MAX_UNSTORED_RUNS) this.sync();
    else this.#guarded(() => this.#handOutRuns());
  }

  #storeNews(): void {
    this.#store.write(() => {
      // Again under the lock, so that runs added at this very moment are not declared done.
      this.#followStore();
      for (const job of this.#jobs) if (job.hasNews || job.isOver) this.#storeJob(job);
    });
    this.#jobs = this.#jobs.filter((job) => !job.isOver);
    this.#handOutRuns();
  }

  #storeJob(job: Job): void {
    const store = this.#store;
    const { experiment } = job.experiment;
    if (!hasExperiment(store, experiment)) return;
    insertRuns(store, job.experiment, job.unstoredRuns.splice(0));
    for (const failure of job.unstoredFailures.splice(0)) insertFailedRun(store, experiment, failure);
    job.hasNews = false;
    if (job.stopping.signal.aborted && !job.isOver) return;
    if (!job.isOver)
      return setLiveProgress(store, experiment, { runsPerSecond: job.runsPerSecond, best: job.liveBest });
    const { finishedRuns, runs } = getExperiment(store, experiment);
    if (finishedRuns === runs) setState(store, experiment, 'done');
    else if (!job.stopping.signal.aborted) setState(store, experiment, 'failed');
  }

  /** If the store fails, as on a full disk, nothing can be written down, so the queue lets go of everything. */
  #guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.trouble = error;
      this.#abandonWork();
      this.#jobs = [];
      this.#releaseClaims();
    }
  }

  #abandonWork(): void {
    this.#waiting.clear();
    for (const job of this.#jobs) job.stopping.abort();
  }

  #releaseClaims(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#lock?.release();
    this.#lock = null;
  }
}
