import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { messageOf } from '#shared/errors.ts';
import { LIMITS } from '#shared/limits.ts';
import { NoRoomForMemory } from '../solvers/search-parts/kernel-memory.ts';
import { NO_ROOM_STATUS } from './no-room.ts';
import type { TaskLink } from './task.ts';
import type { TaskMessage, Tasks } from './worker.ts';

/** Beyond the queue's own threads, so that a proof or a check starts at once while every core is solving. */
const SPARE_THREADS = 2;
const NICENESS = 10;
const IDLE_THREAD_LIFE_MS = 30_000;

// Node 24 can free a WebAssembly import's wrapper twice as threads come and go, which ends the process (its issue 66366).
if (!process.versions.electron) setFlagsFromString('--no-wasm-code-gc');

type ProgressOf<Name extends keyof Tasks> =
  Parameters<Tasks[Name]>[1] extends TaskLink<infer Progress> ? Progress : never;

export interface TaskOptions<Progress> {
  /** Asks the task to stop. It still resolves, with what it has. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface PoolOptions {
  /** One for each core, unless told. */
  threads?: number;
  mostThreads?: number;
  /** On Linux, the threads let other work go first. */
  giveWay?: boolean;
}

/** Worker threads, started as they are needed. One that dies rejects its task and is replaced. */
export class Pool {
  readonly mostThreads: number;
  readonly usualThreads: number;
  readonly #piscina: Piscina;
  #threads = 0;
  #tasks = 0;

  constructor(workerFile: string, { threads, mostThreads = LIMITS.maxThreads, giveWay = false }: PoolOptions = {}) {
    this.mostThreads = mostThreads;
    this.usualThreads = Math.min(availableParallelism(), mostThreads);
    this.#piscina = new Piscina({
      filename: workerFile,
      minThreads: 0,
      idleTimeout: IDLE_THREAD_LIFE_MS,
      niceIncrement: giveWay ? NICENESS : 0,
      recordTiming: false,
    });
    // A thread that dies between tasks has lost nothing, and must not take the process with it.
    this.#piscina.on('error', () => undefined);
    this.resize(threads);
  }

  get threads(): number {
    return this.#threads;
  }

  /** Tasks that have begun go on to their end. */
  resize(threads = this.usualThreads): void {
    this.#threads = Math.min(threads, this.mostThreads);
    Object.assign(this.#piscina.options, { minThreads: 0, maxThreads: this.#threads + SPARE_THREADS });
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    options: TaskOptions<ProgressOf<Name>> = {},
  ): Promise<ReturnType<Tasks[Name]>> {
    this.#tasks++;
    try {
      for (let isLastTry = false; ; isLastTry = this.#piscina.threads.length <= 1) {
        try {
          return (await this.#runOnce(name, input, options)) as ReturnType<Tasks[Name]>;
        } catch (error) {
          if (!messageOf(error).endsWith(`exited with code: ${NO_ROOM_STATUS}`)) throw error;
          if (isLastTry) throw new NoRoomForMemory();
          // The threads that have a memory share the work. No more are started, unless none is left.
          Object.assign(this.#piscina.options, { minThreads: 1, maxThreads: 1 });
        }
      }
    } finally {
      // Room may have come free by the next task.
      if (--this.#tasks === 0) this.resize(this.#threads);
    }
  }

  async #runOnce<Progress>(
    name: keyof Tasks,
    input: unknown,
    { signal, onProgress }: TaskOptions<Progress>,
  ): Promise<unknown> {
    const cancelFlag = new Int32Array(new SharedArrayBuffer(4));
    const cancel = (): void => void Atomics.store(cancelFlag, 0, 1);
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    const { port1, port2 } = new MessageChannel();
    if (onProgress) port1.on('message', onProgress);
    const message: TaskMessage = { name, input, cancelFlag, progressPort: port2 };
    try {
      return await this.#piscina.run(message, { transferList: [port2] });
    } finally {
      signal?.removeEventListener('abort', cancel);
      port1.close();
    }
  }

  close(): Promise<void> {
    return this.#piscina.destroy();
  }
}
