import { setTimeout as sleep } from 'node:timers/promises';
import type { Pool } from '../../pool/pool.ts';
import { claimsOf, ownerOf, setWorkState, workKey, type Work, type WorkKind } from '../../store/claims.ts';
import { OwnerLock } from '../../store/owner-lock.ts';
import type { Store } from '../../store/store.ts';
import { AnalysisJob } from './analysis-job.ts';
import { ExperimentJob } from './experiment-job.ts';
import { FoldTableJob } from './fold-table-job.ts';
import type { Job } from './job.ts';

const JOBS: Readonly<Record<WorkKind, new (store: Store, id: number) => Job>> = {
  experiment: ExperimentJob,
  foldTable: FoldTableJob,
  analysis: AnalysisJob,
};

/** How often results are stored, and how soon a pause or cancel from another process is noticed. */
const TICK_MS = 200;
const POLL_MS = 10;

/**
 * Runs the work that this process has claimed, in order, on all of the pool's threads. The store says what is
 * wanted: to pause, cancel or extend work is to change its row, from any process.
 */
export class Queue {
  /** The error that stopped the queue, until it is given work again. */
  trouble: unknown = null;

  readonly #store: Store;
  readonly #pool: Pool;
  /** By `workKey`: claimed, in order, and not yet begun. */
  readonly #waiting = new Map<string, Work>();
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

  /** Claims the ids that `choose` returns, in the transaction in which it runs, and starts on them. */
  enqueue(choose: () => number[], kind: WorkKind = 'experiment'): number[] {
    const { owner } = (this.#lock ??= new OwnerLock(this.#store.file));
    try {
      const ids = this.#store.write(() => {
        const chosen = choose();
        for (const id of chosen) setWorkState(this.#store, { kind, id }, 'queued', owner);
        return chosen;
      });
      for (const id of ids) this.#waiting.set(workKey({ kind, id }), { kind, id });
      if (ids.length > 0) this.trouble = null;
      return ids;
    } finally {
      this.#timer ??= setInterval(() => this.sync(), TICK_MS);
      this.sync();
    }
  }

  /** Stores what has finished and follows what the store now wants. Call it after changing the work's row. */
  sync(): void {
    this.#guarded(() => {
      this.#followStore();
      this.#handOutRuns();
      if (this.#jobs.some((job) => job.hasNews || job.isOver)) this.#storeNews();
    });
    if (this.isIdle) this.#releaseClaims();
  }

  /** Stops mid-run and keeps every finished run. Unfinished work is left interrupted, to be resumed. */
  async stop(): Promise<void> {
    this.#abandonWork();
    while (this.#jobs.some((job) => job.batchesInFlight > 0)) await sleep(POLL_MS);
    this.sync();
  }

  #followStore(): void {
    if (!this.#lock) return;
    const claims = claimsOf(this.#store, this.#lock.owner);
    for (const key of this.#waiting.keys()) if (!claims.has(key)) this.#waiting.delete(key);
    for (const job of this.#jobs) {
      const runs = claims.get(workKey(job.work));
      if (runs === undefined) job.stopping.abort();
      else job.follow?.(runs);
    }
  }

  #nextJob(): Job | undefined {
    for (;;) {
      const begun = this.#jobs.find((job) => job.hasRunsToHandOut);
      const [next] = this.#waiting.values();
      // After a pause, the earlier job must first store what it finished, or those runs would be run again.
      if (begun || next === undefined || this.#jobs.some((job) => workKey(job.work) === workKey(next))) return begun;
      this.#waiting.delete(workKey(next));
      if (ownerOf(this.#store, next) !== this.#lock?.owner) continue;
      this.#jobs.push(new JOBS[next.kind](this.#store, next.id));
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
    await job.runBatch(this.#pool);
    if (job.isOver || job.holdsTooMuch) this.sync();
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
    if (!job.exists(store)) return;
    job.storeResults(store);
    const { aborted } = job.stopping.signal;
    if (!job.isOver) return aborted ? undefined : job.storeProgress(store);
    if (job.isComplete(store)) setWorkState(store, job.work, 'done');
    else if (!aborted) setWorkState(store, job.work, 'failed');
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
