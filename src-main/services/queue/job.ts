import { setMaxListeners } from 'node:events';
import type { Experiment, FailedRun } from '#shared/studies/experiment.ts';
import type { FinishedRun } from '#shared/hp/run.ts';
import type { Solution } from '#shared/hp/solution.ts';
import type { BatchResult } from '../../pool/run-batch.ts';

/** Long enough that messages cost little beside solving, short enough that progress looks live. */
const BATCH_SECONDS = 0.1;
const MAX_BATCH_RUNS = 2000;
const MAX_ATTEMPTS = 3;
/** When this many fail and none finishes between them, the fault is not in the single runs. */
const MAX_FAILURES_IN_A_ROW = 10;

/** One experiment in the queue: which runs are still to hand out, and what has come back but is not yet stored. */
export class Job {
  readonly experiment: Experiment;
  readonly stopping = new AbortController();
  /** One more than the last run's index. It follows the store, where the user may add runs at any time. */
  wantedRuns: number;
  batchesInFlight = 0;
  unstoredRuns: FinishedRun[] = [];
  unstoredFailures: FailedRun[] = [];
  liveBest: Solution | null = null;
  /** Whether the store lags behind this job. */
  hasNews = false;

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

  constructor(experiment: Experiment, storedIndices: readonly number[]) {
    this.experiment = experiment;
    const ranges = experiment.shard?.ranges ?? [[0, experiment.runs]];
    this.wantedRuns = ranges.at(-1)?.[1] ?? 0;
    this.#skipped = new Uint8Array(this.wantedRuns).fill(1);
    for (const [from, to] of ranges) this.#skipped.fill(0, from, to);
    for (const index of storedIndices) this.#skipped[index] = 1;
    this.#skippedAhead = this.wantedRuns - experiment.runs + storedIndices.length;
    // Each batch in flight listens, and a large machine has many.
    setMaxListeners(0, this.stopping.signal);
  }

  get hasRunsToHandOut(): boolean {
    if (this.stopping.signal.aborted || this.#failuresInARow >= MAX_FAILURES_IN_A_ROW) return false;
    return this.#suspects.length + this.#handedBack.length > 0 || this.#nextWanted() < this.wantedRuns;
  }

  get isOver(): boolean {
    return this.batchesInFlight === 0 && !this.hasRunsToHandOut;
  }

  get runsPerSecond(): number | null {
    if (this.#startedAt === null || this.#finishedRuns === 0) return null;
    return (1000 * this.#finishedRuns) / (performance.now() - this.#startedAt);
  }

  takeBatch(threads: number): number[] {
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

  batchFinished(indices: number[], { runs, wallSeconds }: BatchResult): void {
    this.batchesInFlight--;
    this.#handedBack.push(...indices.slice(runs.length));
    this.unstoredRuns.push(...runs);
    this.#finishedRuns += runs.length;
    this.#workerSeconds += wallSeconds;
    if (runs.length > 0) this.#failuresInARow = 0;
    this.hasNews = true;
  }

  batchDied(indices: number[], reason: string): void {
    this.batchesInFlight--;
    const [index] = indices;
    const deaths = indices.length === 1 ? (this.#deaths.get(index) ?? 0) + 1 : 0;
    this.#deaths.set(index, deaths);
    if (deaths < MAX_ATTEMPTS) {
      this.#suspects.unshift(...indices);
      return;
    }
    this.unstoredFailures.push({ index, reason: `Its worker failed ${MAX_ATTEMPTS} times: ${reason}` });
    this.#failuresInARow++;
    this.hasNews = true;
  }

  offerBest(solution: Solution): void {
    if (this.liveBest && this.liveBest.energy <= solution.energy) return;
    this.liveBest = solution;
    this.hasNews = true;
  }

  #nextWanted(): number {
    for (; this.#skipped[this.#nextIndex]; this.#nextIndex++) this.#skippedAhead--;
    return this.#nextIndex;
  }
}
