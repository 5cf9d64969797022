/** A running task's line to whoever asked for it. */
export interface TaskLink<Progress> {
  /** Cheap to ask. A cancelled task returns what it has, soon. */
  cancelled(): boolean;
  report(progress: Progress): void;
}

/** The calling thread's CPU time. Systems advance it only every few milliseconds. */
export function threadCpuSeconds(): number {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1e6;
}
