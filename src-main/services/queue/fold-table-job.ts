import type { Problem } from '#shared/hp/problem.ts';
import { problemOfKey } from '#shared/proofs/knowledge.ts';
import type { ProofOutcome } from '#shared/proofs/proof.ts';
import type { FailedRun } from '#shared/studies/experiment.ts';
import { APP_VERSION } from '../../installation.ts';
import type { Pool } from '../../pool/pool.ts';
import type { ProofResult } from '../../pool/prove.ts';
import { noteFailure, noteSearch, rowsOfTable } from '../../store/fold-tables/rows.ts';
import { getFoldTable, hasFoldTable, setTableRunning, tableHead } from '../../store/fold-tables/tables.ts';
import { bestSolutionOf, keepProof } from '../../store/proofs.ts';
import { MisscoredError } from '../../store/solutions.ts';
import type { Store } from '../../store/store.ts';
import { Job, type BatchOutcome } from './job.ts';

interface SearchedRow {
  index: number;
  result: ProofResult;
}

/** A run is the exact search of one unfinished row. */
export class FoldTableJob extends Job<SearchedRow> {
  readonly #rows: { position: number; problem: Problem }[];
  readonly #maxSeconds: number;
  /** By index, what searches under way know. It is stored too, so that a stop or a kill loses no fold. */
  readonly #unstoredProgress = new Map<number, ProofOutcome>();

  constructor(store: Store, id: number) {
    const rows = rowsOfTable(store, id).filter(({ finished }) => !finished);
    super({ kind: 'foldTable', id }, [[0, rows.length]], []);
    this.#rows = rows.map(({ position, key }) => ({ position, problem: problemOfKey(key) }));
    this.#maxSeconds = tableHead(store, id).maxSeconds;
  }

  exists(store: Store): boolean {
    return hasFoldTable(store, this.work.id);
  }

  isComplete(store: Store): boolean {
    const { finishedRows, rows } = getFoldTable(store, this.work.id);
    return finishedRows === rows;
  }

  storeProgress(store: Store): void {
    setTableRunning(store, this.work.id, this.runsPerSecond);
  }

  protected async solve(pool: Pool, indices: number[]): Promise<BatchOutcome<SearchedRow>> {
    const { results, wallSeconds } = await pool.run(
      'proveBatch',
      { problems: indices.map((index) => this.#rows[index].problem), maxSeconds: this.#maxSeconds },
      { signal: this.stopping.signal, onProgress: ({ at, known }) => this.#noteProgress(indices[at], known) },
    );
    const runs = results.map((result, at) => ({ index: indices[at], result }));
    for (const { index } of runs) this.#unstoredProgress.delete(index);
    return { runs, wallSeconds };
  }

  protected keep(store: Store, runs: SearchedRow[], failures: FailedRun[]): void {
    for (const [index, known] of this.#unstoredProgress) this.#keepOutcome(store, index, known);
    this.#unstoredProgress.clear();
    for (const { index, result } of runs) {
      const limit = this.#keepOutcome(store, index, result) && result.stop !== 'cancelled' ? this.#maxSeconds : 0;
      noteSearch(store, this.work.id, this.#rows[index].position, limit, result.cpuSeconds);
    }
    for (const { index, reason } of failures) noteFailure(store, this.work.id, this.#rows[index].position, reason);
  }

  #noteProgress(index: number, known: ProofOutcome): void {
    this.#unstoredProgress.set(index, known);
    this.hasNews = true;
  }

  /** False if the store refused it. A better fold from elsewhere in the workspace becomes the row's answer. */
  #keepOutcome(store: Store, index: number, outcome: ProofOutcome): boolean {
    const { position, problem } = this.#rows[index];
    const held = bestSolutionOf(store, problem);
    const better = held && held.energy < outcome.energy && { best: held, energy: held.energy };
    try {
      keepProof(store, problem, { ...outcome, ...better }, APP_VERSION);
      return true;
    } catch (error) {
      if (!(error instanceof MisscoredError)) throw error;
      noteFailure(store, this.work.id, position, `Its result was refused: ${error.message}`);
      return false;
    }
  }
}
