import { Piscina } from 'piscina';
import { contract, failureReply, isMethodName, type Transport } from '#shared/api/contract.ts';
import { fromErrorData, SawfoldError, type ErrorData } from '#shared/errors.ts';
import { SERVICE_THREAD_FILE } from '../installation.ts';
import type { WorkbenchOptions } from '../services/workbench.ts';
import type { ServiceCall } from './service-thread.ts';

/** Enough that a screen does not wait behind a comparison and an export. */
const READING_THREADS = 3;

/** A workspace as a window sees it. The calling thread only passes text along, so nothing can hold it up. */
export interface Host {
  file: string;
  call: Transport;
  /** Keeps every finished run, and leaves unfinished experiments to be resumed. */
  close(): Promise<void>;
}

function startThreads(workerData: WorkbenchOptions, count: number, concurrentTasksPerWorker: number): Piscina {
  return new Piscina({
    filename: SERVICE_THREAD_FILE,
    workerData,
    minThreads: count,
    maxThreads: count,
    concurrentTasksPerWorker,
    // The queue's timers and messages must go on between calls.
    atomics: 'disabled',
    recordTiming: false,
  }).on('error', (error) => console.error('A service thread failed and was replaced:', error));
}

export async function openHost(options: WorkbenchOptions): Promise<Host> {
  const writer = startThreads({ ...options, interactive: true }, 1, Number.MAX_SAFE_INTEGER);
  const file = (await writer.run(null, { name: 'open' })) as string | ErrorData;
  if (typeof file !== 'string') {
    await writer.destroy();
    throw fromErrorData(file);
  }
  const readers = startThreads({ file }, READING_THREADS, 1);
  // The gallery keeps a catalogue in memory. One thread holds it, and reads it before anybody asks.
  const gallery = startThreads({ file }, 1, 1);
  const firstLook: ServiceCall = { method: 'gallery.summary', inputJson: '{"scope":{"kind":"workspace"}}' };
  gallery.run(firstLook, { name: 'query' }).catch(() => undefined);

  return {
    file,
    async call(method, inputJson) {
      try {
        if (!isMethodName(method)) throw new SawfoldError('not-found', `There is no method "${method}".`);
        const { kind } = contract[method];
        const call: ServiceCall = { method, inputJson };
        const threads = kind === 'command' ? writer : method.startsWith('gallery.') ? gallery : readers;
        return (await threads.run(call, { name: kind })) as string;
      } catch (error) {
        return failureReply(error);
      }
    },
    async close() {
      // Readers go first: the last connection to close folds the write-ahead log into the file, if it may write.
      await Promise.all([readers, gallery].map((threads) => threads.close({ force: true })));
      await writer.run(null, { name: 'close' });
      await writer.destroy();
    },
  };
}
