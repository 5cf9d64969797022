import { runTask, type Task, type TaskResult } from '../solvers/exact/tasks.ts';
import { threadCpuSeconds, type TaskLink } from './task.ts';

const REPORT_INTERVAL_MS = 50;

/** One task of an exact search. It reports the CPU seconds that it has spent, so that a time limit holds over all threads. */
export function proofTask(task: Task, link: TaskLink<number>): TaskResult & { cpuSeconds: number } {
  const started = threadCpuSeconds();
  let reportedAt = performance.now();
  const result = runTask(task, () => {
    if (performance.now() - reportedAt > REPORT_INTERVAL_MS) {
      reportedAt = performance.now();
      link.report(threadCpuSeconds() - started);
    }
    return link.cancelled();
  });
  return { ...result, cpuSeconds: threadCpuSeconds() - started };
}
