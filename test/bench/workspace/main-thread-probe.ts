// Loaded into the server before it starts. It reports how long the main thread has gone without getting back to a timer.
import { isMainThread } from 'node:worker_threads';

export interface ProbeReading {
  /** Since the last reading, by the clock and in the thread's own CPU time. */
  longestHold: { ms: number; cpuMs: number };
  /** Of the whole process, so far. */
  cpuMs: number;
}

const TICK_MS = 5;
const milliseconds = ({ user, system }: NodeJS.CpuUsage) => (user + system) / 1000;
const now = () => ({ ms: performance.now(), cpuMs: milliseconds(process.threadCpuUsage()) });

if (isMainThread) {
  let [last, longestHold] = [now(), { ms: 0, cpuMs: 0 }];
  setInterval(() => {
    const tick = now();
    longestHold.ms = Math.max(longestHold.ms, tick.ms - last.ms);
    longestHold.cpuMs = Math.max(longestHold.cpuMs, tick.cpuMs - last.cpuMs);
    last = tick;
  }, TICK_MS).unref();
  process.on('message', () => {
    process.send!({ longestHold, cpuMs: milliseconds(process.cpuUsage()) } satisfies ProbeReading);
    longestHold = { ms: 0, cpuMs: 0 };
  });
  process.channel!.unref();
}
