import type { Pool } from '../../pool/pool.ts';
import type { FoldingSearch } from '../../solvers/exact/folding-search.ts';
import type { Task, TaskResult } from '../../solvers/exact/tasks.ts';

interface Begun {
  stopping: AbortController;
  result: TaskResult | null;
}

/**
 * Runs a search's tasks on all the pool's threads. `mustStop` is asked at any news, with the CPU seconds spent. Once
 * it says so, or a task fails, the tasks under way hand in what they have. Gives the CPU seconds spent.
 */
export function runOnThreads(
  pool: Pool,
  search: FoldingSearch,
  mustStop: (cpuSeconds: number) => boolean,
): Promise<number> {
  const begun = new Map<Task, Begun>();
  let [running, cpuSeconds, isStopped] = [0, 0, false];
  const failures: unknown[] = [];
  const { promise, resolve, reject } = Promise.withResolvers<number>();

  function begin(task: Task): void {
    const entry: Begun = { stopping: new AbortController(), result: null };
    let [charged, hasEnded] = [0, false];
    const charge = (seconds: number): void => void ([cpuSeconds, charged] = [cpuSeconds + seconds - charged, seconds]);
    const onProgress = (seconds: number): void => {
      if (hasEnded) return;
      charge(seconds);
      goOn();
    };
    begun.set(task, entry);
    running++;
    void pool
      .run('proofTask', task, { signal: entry.stopping.signal, onProgress })
      .then(
        (result) => charge((entry.result = result).cpuSeconds),
        (error: unknown) => failures.push(error),
      )
      .finally(() => {
        hasEnded = true;
        running--;
        goOn();
      });
  }

  function goOn(): void {
    try {
      for (let next; failures.length === 0 && (next = begun.get(search.planned[0])?.result);) search.commit(next);
      isStopped ||= search.planned.length > 0 && mustStop(cpuSeconds);
    } catch (error) {
      failures.push(error);
    }
    isStopped ||= failures.length > 0;
    const planned = new Set(search.planned);
    for (const [task, { stopping }] of begun) {
      if (isStopped || !planned.has(task)) stopping.abort();
      if (!planned.has(task)) begun.delete(task);
    }
    for (const task of isStopped ? [] : planned) if (running < pool.threads && !begun.has(task)) begin(task);
    if (running > 0) return;
    if (failures.length > 0) reject(failures[0]);
    else resolve(cpuSeconds);
  }

  goOn();
  return promise;
}
