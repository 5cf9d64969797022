import type { ExperimentSettings } from '#shared/api/experiments.ts';
import type { FinishedRun, Improvement } from '#shared/hp/run.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { seedOfRun } from '#shared/random.ts';
import { SOLVERS } from '../solvers/registry.ts';
import type { Monitor, Search } from '../solvers/solver.ts';
import { threadCpuSeconds, type TaskLink } from './task.ts';

export interface Batch extends Pick<
  ExperimentSettings,
  'problem' | 'solver' | 'target' | 'seed' | 'maxProbes' | 'maxSeconds'
> {
  indices: number[];
}

export interface BatchResult {
  /** For the first of the batch's indices. The others were not run, or were cancelled midway. */
  runs: FinishedRun[];
  wallSeconds: number;
}

/** Finished runs wait in their batch, so one that proves slow is handed back early to be stored and shared out. */
const MAX_BATCH_MS = 300;
const LIVE_BEST_INTERVAL_MS = 300;
/** Over less than this the CPU clock is too coarse, and the wall clock is the better guess. */
const MIN_CPU_CLOCK_SECONDS = 0.02;

let prepared: { key: string; search: Search } | undefined;

function searchFor({ solver, problem }: Batch): Search {
  const key = JSON.stringify([solver, problem]);
  if (prepared?.key !== key) {
    // Let go first, so that two problems' memory is never needed at once.
    prepared = undefined;
    prepared = { key, search: SOLVERS[solver](problem) };
  }
  return prepared.search;
}

/** Gives null if the run was cancelled midway. Its `cpuSeconds` is wall time, for the batch to correct. */
function runOne(batch: Batch, search: Search, index: number, link: TaskLink<Solution>): FinishedRun | null {
  const { problem, target, maxProbes, maxSeconds } = batch;
  const improvements: Improvement[] = [];
  const started = performance.now();
  const cpuDeadline = maxSeconds === null ? null : threadCpuSeconds() + maxSeconds;
  let [reportedAt, reportedCount] = [started, 0];

  const monitor: Monitor = {
    improved: (probe, energy) => void improvements.push([probe, energy]),
    mustStop(best) {
      const now = performance.now();
      if (improvements.length > reportedCount && now - reportedAt > LIVE_BEST_INTERVAL_MS) {
        [reportedAt, reportedCount] = [now, improvements.length];
        const coordinate = best();
        if (coordinate)
          link.report({ ...coordinate, lattice: problem.lattice, energy: improvements[reportedCount - 1][1] });
      }
      if (link.cancelled()) return true;
      return (
        maxSeconds !== null &&
        cpuDeadline !== null &&
        now - started >= maxSeconds * 1000 &&
        threadCpuSeconds() >= cpuDeadline
      );
    },
  };

  const seed = seedOfRun(batch.seed, index);
  const outcome = search({ seed, target, maxProbes: maxProbes ?? Infinity }, monitor);
  if (outcome.stop === 'seconds' && link.cancelled()) return null;
  return { ...outcome, index, seed, improvements, cpuSeconds: (performance.now() - started) / 1000 };
}

/** Runs some of an experiment's runs, reporting the best solution of a long one as it goes. */
export function runBatch(batch: Batch, link: TaskLink<Solution>): BatchResult {
  const search = searchFor(batch);
  const [started, cpuAtStart] = [performance.now(), threadCpuSeconds()];
  const runs: FinishedRun[] = [];
  for (const index of batch.indices) {
    const run = link.cancelled() ? null : runOne(batch, search, index, link);
    if (run) runs.push(run);
    if (!run || performance.now() - started > MAX_BATCH_MS) break;
  }
  // A run can be far shorter than a tick of the CPU clock, so the batch's CPU time is shared out by wall time.
  const wallSeconds = (performance.now() - started) / 1000;
  const cpuShare =
    wallSeconds < MIN_CPU_CLOCK_SECONDS ? 1 : Math.min(1, (threadCpuSeconds() - cpuAtStart) / wallSeconds);
  for (const run of runs) run.cpuSeconds *= cpuShare;
  return { runs, wallSeconds };
}
