import { POOL_WORKER_FILE } from '../installation.ts';
import { Pool } from '../pool/pool.ts';
import { openStore } from '../store/open-store.ts';
import { explainSqliteError } from '../store/store-errors.ts';
import type { Store } from '../store/store.ts';
import { Prover } from './proofs/index.ts';
import { Queue } from './queue/index.ts';
import { Sweeper } from './sweeper.ts';

export interface WorkbenchOptions {
  file: string;
  /** Every core, unless told. */
  threads?: number;
  mostThreads?: number;
  workerFile?: string;
  /** Set for a window, which must stay quick while every core is solving. */
  interactive?: boolean;
}

/** An open workspace, with the threads that solve for it. */
export class Workbench {
  readonly store: Store;
  readonly pool: Pool;
  readonly queue: Queue;
  readonly prover: Prover;
  readonly sweeper: Sweeper;

  constructor({ file, threads, mostThreads, workerFile = POOL_WORKER_FILE, interactive }: WorkbenchOptions) {
    this.store = openStore(file);
    this.pool = new Pool(workerFile, { threads, mostThreads, giveWay: interactive });
    this.queue = new Queue(this.store, this.pool);
    this.prover = new Prover(this.store, this.pool);
    this.sweeper = new Sweeper(this.store);
  }

  /** Keeps every finished run, and leaves unfinished experiments to be resumed. */
  async close(): Promise<void> {
    this.sweeper.stop();
    await Promise.all([this.queue.stop(), this.prover.stop()]);
    await this.pool.close();
    this.store.close();
  }
}

export async function withWorkbench<Result>(
  options: WorkbenchOptions,
  work: (workbench: Workbench) => Result | Promise<Result>,
): Promise<Result> {
  const workbench = new Workbench(options);
  try {
    return await work(workbench);
  } catch (error) {
    throw explainSqliteError(error, workbench.store.file);
  } finally {
    await workbench.close();
  }
}
