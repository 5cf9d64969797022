import { setMaxListeners } from 'node:events';
import { messageOf } from '#shared/errors.ts';
import type { FailedRun } from '#shared/studies/experiment.ts';
import { countRuns, type RunRange } from '#shared/studies/shares.ts';
import type { Pool } from '../../pool/pool.ts';
import type { Work } from '../../store/claims.ts';
import type { Store } from '../../store/store.ts';

/** Long enough that messages cost little beside solving, short enough that progress looks live. */
const BATCH_SECONDS = 0.1;
const MAX_BATCH_RUNS = 2000;
const MAX_ATTEMPTS = 3;
/** When this many fail and none finishes between them, the fault is not in the single runs. */
const MAX_FAILURES_IN_A_ROW = 10;

/** Stored without waiting for the queue's tick, which keeps transactions short when runs are tiny. */
const MAX_UNSTORED_RUNS = 5000;

export interface BatchOutcome<Run> {
  /** For the first of the batch's indices. The others were not run, or were cancelled midway. */
  runs: Run[];
  wallSeconds: number;
}

/**
 * One piece of work in the queue: which of its runs are still to hand out, and what has come back but is not yet
 * stored. Each kind of work says what a run is, and how it is stored.
 */
export abstract class Job<Run = unknown> {
  readonly work: Work;
  readonly stopping = new AbortController();
  /** One more than the last run's index. It follows the store, where the user may add runs at any time. */
  wantedRuns: number;
  batchesInFlight = 0;
  /** Whether the store lags behind this job. */
  hasNews = false;

  readonly #unstoredRuns: Run[] = [];
  readonly #unstoredFailures: FailedRun[] = [];
  /** 1 for a run that is already stored, or is another shard's. */
  readonly #skipped: Uint8Array;
  #skippedAhead: number;
  #nextIndex = 0;
  readonly #handedBack: number[] = [];
  /** Runs that were in a batch when its worker died. Each is tried alone, so that only the culprit fails. */
  readonly #suspects: number[] = [];
  readonly #deaths = new Map<number, number>();
  #failuresInARow = 0;
  #startedAt: number | null = null;
  #finishedRuns = 0;
  #workerSeconds = 0;

  constructor(work: Work, ranges: readonly RunRange[], storedIndices: readonly number[]) {
    this.work = work;
    this.wantedRuns = ranges.at(-1)?.[1] ?? 0;
    this.#skipped = new Uint8Array(this.wantedRuns).fill(1);
    for (const [from, to] of ranges) this.#skipped.fill(0, from, to);
    for (const index of storedIndices) this.#skipped[index] = 1;
    this.#skippedAhead = this.wantedRuns - countRuns(ranges) + storedIndices.length;
    // Each batch in flight listens, and a large machine has many.
    setMaxListeners(0, this.stopping.signal);
  }

  /** False once it has been deleted. */
  abstract exists(store: Store): boolean;
  abstract isComplete(store: Store): boolean;
  abstract storeProgress(store: Store): void;
  protected abstract solve(pool: Pool, indices: number[]): Promise<BatchOutcome<Run>>;
  protected abstract keep(store: Store, runs: Run[], failures: FailedRun[]): void;

  /** Told how many runs the store now wants. */
  follow?(runs: number): void;

  get hasRunsToHandOut(): boolean {
    if (this.stopping.signal.aborted || this.#failuresInARow >= MAX_FAILURES_IN_A_ROW) return false;
    return this.#suspects.length + this.#handedBack.length > 0 || this.#nextWanted() < this.wantedRuns;
  }

  get isOver(): boolean {
    return this.batchesInFlight === 0 && !this.hasRunsToHandOut;
  }

  get holdsTooMuch(): boolean {
    return this.#unstoredRuns.length >= MAX_UNSTORED_RUNS;
  }

  get runsPerSecond(): number | null {
    if (this.#startedAt === null || this.#finishedRuns === 0) return null;
    return (1000 * this.#finishedRuns) / (performance.now() - this.#startedAt);
  }

  async runBatch(pool: Pool): Promise<void> {
    const indices = this.#takeBatch(pool.threads);
    try {
      this.#batchFinished(indices, await this.solve(pool, indices));
    } catch (error) {
      this.#batchDied(indices, messageOf(error));
    }
  }

  storeResults(store: Store): void {
    this.keep(store, this.#unstoredRuns.splice(0), this.#unstoredFailures.splice(0));
    this.hasNews = false;
  }

  #takeBatch(threads: number): number[] {
    this.batchesInFlight++;
    this.hasNews ||= this.#startedAt === null;
    this.#startedAt ??= performance.now();
    if (this.#suspects.length > 0) return this.#suspects.splice(0, 1);
    const left = this.#handedBack.length + this.wantedRuns - this.#nextIndex - this.#skippedAhead;
    const byPace = this.#finishedRuns === 0 ? 1 : (BATCH_SECONDS * this.#finishedRuns) / this.#workerSeconds;
    // Batches shrink towards the end, so that all threads finish together.
    const size = Math.ceil(Math.min(byPace, MAX_BATCH_RUNS, left / (2 * threads)));
    const indices = this.#handedBack.splice(0, size);
    while (indices.length < size && this.#nextWanted() < this.wantedRuns) indices.push(this.#nextIndex++);
    return indices;
  }

  #batchFinished(indices: number[], { runs, wallSeconds }: BatchOutcome<Run>): void {
    this.batchesInFlight--;
    this.#handedBack.push(...indices.slice(runs.length));
    this.#unstoredRuns.push(...runs);
    this.#finishedRuns += runs.length;
    this.#workerSeconds += wallSeconds;
    if (runs.length > 0) this.#failuresInARow = 0;
    this.hasNews = true;
  }

  #batchDied(indices: number[], reason: string): void {
    this.batchesInFlight--;
    const [index] = indices;
    const deaths = indices.length === 1 ? (this.#deaths.get(index) ?? 0) + 1 : 0;
    this.#deaths.set(index, deaths);
    if (deaths < MAX_ATTEMPTS) {
      this.#suspects.unshift(...indices);
      return;
    }
    this.#unstoredFailures.push({ index, reason: `Its worker failed ${MAX_ATTEMPTS} times: ${reason}` });
    this.#failuresInARow++;
    this.hasNews = true;
  }

  #nextWanted(): number {
    for (; this.#skipped[this.#nextIndex]; this.#nextIndex++) this.#skippedAhead--;
    return this.#nextIndex;
  }
}
