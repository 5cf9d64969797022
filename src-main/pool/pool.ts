import { MessageChannel } from 'node:worker_threads';
import { Piscina } from 'piscina';
import type { TaskLink } from './task.ts';
import type { TaskMessage, Tasks } from './worker.ts';

/** Beyond the queue's own threads, so that a proof or a check starts at once while every core is solving. */
const SPARE_THREADS = 2;
const NICENESS = 10;
const IDLE_THREAD_LIFE_MS = 30_000;

type ProgressOf<Name extends keyof Tasks> =
  Parameters<Tasks[Name]>[1] extends TaskLink<infer Progress> ? Progress : never;

export interface TaskOptions<Progress> {
  /** Asks the task to stop. It still resolves, with what it has. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Worker threads, started as they are needed. One that dies rejects its task and is replaced. */
export class Pool {
  readonly threads: number;
  readonly #piscina: Piscina;

  /** With `giveWay`, on Linux, the threads let other work go first. */
  constructor(workerFile: string, threads: number, giveWay: boolean) {
    this.threads = threads;
    this.#piscina = new Piscina({
      filename: workerFile,
      minThreads: 0,
      maxThreads: threads + SPARE_THREADS,
      idleTimeout: IDLE_THREAD_LIFE_MS,
      niceIncrement: giveWay ? NICENESS : 0,
      recordTiming: false,
    });
    // A thread that dies between tasks has lost nothing, and must not take the process with it.
    this.#piscina.on('error', () => undefined);
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    { signal, onProgress }: TaskOptions<ProgressOf<Name>> = {},
  ): Promise<ReturnType<Tasks[Name]>> {
    const cancelFlag = new Int32Array(new SharedArrayBuffer(4));
    const cancel = (): void => void Atomics.store(cancelFlag, 0, 1);
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    const { port1, port2 } = new MessageChannel();
    if (onProgress) port1.on('message', onProgress);
    const message: TaskMessage = { name, input, cancelFlag, progressPort: port2 };
    try {
      return (await this.#piscina.run(message, { transferList: [port2] })) as ReturnType<Tasks[Name]>;
    } finally {
      signal?.removeEventListener('abort', cancel);
      port1.close();
    }
  }

  close(): Promise<void> {
    return this.#piscina.destroy();
  }
}
