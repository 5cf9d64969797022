import type { ExperimentSettings } from '#shared/studies/experiment.ts';
import type { FinishedRun, Improvement } from '#shared/hp/run.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { seedOfRun } from '#shared/random.ts';
import { SOLVERS } from '../solvers/registry.ts';
import type { Monitor, Search } from '../solvers/solver.ts';
import { MAX_BATCH_MS, threadCpuSeconds, type TaskLink } from './task.ts';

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

const LIVE_BEST_INTERVAL_MS = 300;
/** Windows counts CPU time in ticks this long. For a shorter run, wall time is the better measure. */
const CPU_TICK_SECONDS = process.platform === 'win32' ? 1 / 64 : 0;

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

/** Gives null if the run was cancelled midway. */
function runOne(batch: Batch, search: Search, index: number, link: TaskLink<Solution>): FinishedRun | null {
  const { problem, target, maxProbes, maxSeconds } = batch;
  const improvements: Improvement[] = [];
  const [cpuAtStart, started] = [threadCpuSeconds(), performance.now()];
  const wallSeconds = (): number => (performance.now() - started) / 1000;
  const cpuSeconds = (): number => Math.min(wallSeconds(), threadCpuSeconds() - cpuAtStart + CPU_TICK_SECONDS);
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
      // The wall clock is asked first because it is the cheaper.
      return link.cancelled() || (maxSeconds !== null && wallSeconds() >= maxSeconds && cpuSeconds() >= maxSeconds);
    },
  };

  const seed = seedOfRun(batch.seed, index);
  const outcome = search({ seed, target, maxProbes: maxProbes ?? Infinity }, monitor);
  if (outcome.stop === 'seconds' && link.cancelled()) return null;
  return { ...outcome, index, seed, improvements, cpuSeconds: cpuSeconds() };
}

/** Runs some of an experiment's runs, reporting the best solution of a long one as it goes. */
export function runBatch(batch: Batch, link: TaskLink<Solution>): BatchResult {
  const search = searchFor(batch);
  const started = performance.now();
  const runs: FinishedRun[] = [];
  for (const index of batch.indices) {
    const run = link.cancelled() ? null : runOne(batch, search, index, link);
    if (run) runs.push(run);
    if (!run || performance.now() - started > MAX_BATCH_MS) break;
  }
  return { runs, wallSeconds: (performance.now() - started) / 1000 };
}
