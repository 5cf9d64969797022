import type { EffortMeasure, EnergyCurve } from '#shared/compare/run-comparison.ts';
import { countLeading } from '#shared/statistics/efforts.ts';
import { readHistories, type RunHistory } from '../../store/compare/run-samples.ts';
import { getExperiment } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';

/** Runs are independent, so the first ones are a fair sample. */
const RUNS = { inAll: 40_000, mostForOne: 5000 };
const STEPS_PER_DECADE = 16;

/** Evenly spaced on a log axis, from `least` to exactly `most`. */
function logGrid(least: number, most: number): number[] {
  const steps = Math.ceil(STEPS_PER_DECADE * Math.log10(most / least));
  return [...Array.from({ length: steps }, (_, step) => least * 10 ** (step / STEPS_PER_DECADE)), most];
}

/**
 * The mean over runs of the best energy so far. A run counts as 0 until its first feasible fold, and keeps its last
 * energy once it stops. Improvements are recorded in probes; for seconds, a run is taken to probe at an even pace.
 */
export function meanEnergyCurve(runs: readonly RunHistory[], effort: EffortMeasure): EnergyCurve['points'] {
  const timed = runs.filter((run) => run[effort] > 0 && run.probes > 0);
  if (timed.length === 0) return [];
  const effortAt = (run: RunHistory, probe: number): number =>
    effort === 'probes' ? probe : (probe / run.probes) * run.seconds;
  const grid = logGrid(
    Math.min(...timed.map((run) => effortAt(run, Math.max(1, run.improvements.at(0)?.[0] ?? run.probes)))),
    Math.max(...timed.map((run) => run[effort])),
  );
  const gains = new Float64Array(grid.length);
  for (const run of runs) {
    let before = 0;
    for (const [probe, energy] of run.improvements) {
      const spent = effortAt(run, probe);
      gains[countLeading(grid, (point) => point < spent)] += energy - before;
      before = energy;
    }
  }
  let total = 0;
  return grid.map((point, at) => [point, (total += gains[at]) / runs.length]);
}

export function energyCurves(store: Store, experiments: readonly number[], effort: EffortMeasure): EnergyCurve[] {
  const limit = Math.min(RUNS.mostForOne, Math.floor(RUNS.inAll / experiments.length));
  return experiments.map((id) => {
    const { experiment } = getExperiment(store, id);
    const runs = readHistories(store, experiment, limit);
    return { experiment, runs: runs.length, points: meanEnergyCurve(runs, effort) };
  });
}
