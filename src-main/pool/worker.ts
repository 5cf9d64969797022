// The entry of a pool thread.
import type { MessagePort } from 'node:worker_threads';
import { analysisBatch } from './analysis-batch.ts';
import { leaveIfNoRoom } from './no-room.ts';
import { proofTask } from './proof-task.ts';
import { proveBatch } from './prove-batch.ts';
import { prove } from './prove.ts';
import { runBatch } from './run-batch.ts';
import type { TaskLink } from './task.ts';

/** Everything that the pool can do. Each takes its input and a `TaskLink`. */
const TASKS = {
  analysisBatch,
  proofTask,
  prove,
  proveBatch,
  runBatch,
};
export type Tasks = typeof TASKS;

export interface TaskMessage {
  name: keyof Tasks;
  input: unknown;
  /** Shared memory, since a thread that is solving reads no messages. Set to 1 to cancel. */
  cancelFlag: Int32Array;
  progressPort: MessagePort;
}

export default function runTask({ name, input, cancelFlag, progressPort }: TaskMessage): unknown {
  const task = TASKS[name] as (input: unknown, link: TaskLink<unknown>) => unknown;
  try {
    return task(input, {
      cancelled: () => Atomics.load(cancelFlag, 0) !== 0,
      report: (progress) => progressPort.postMessage(progress),
    });
  } catch (error) {
    leaveIfNoRoom(error);
    throw error;
  }
}
