/** Finished runs wait in their batch, so one that proves slow is handed back early to be stored and shared out. */
export const MAX_BATCH_MS = 300;

/** A running task's line to whoever asked for it. */
export interface TaskLink<Progress> {
  /** Cheap to ask. A cancelled task returns what it has, soon. */
  cancelled(): boolean;
  report(progress: Progress): void;
}

/** The calling thread's CPU time. */
export function threadCpuSeconds(): number {
  // Linux advances a thread's time only at each tick, unless the process's time is asked for first.
  process.cpuUsage();
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1e6;
}
