import type { EffortMeasure, EnergyCurve } from '#shared/compare/run-comparison.ts';
import { countLeading } from '#shared/statistics/efforts.ts';
import type { RunCourse } from '#shared/statistics/fixed-budget.ts';
import { hasMeasure, isOutside } from '#shared/studies/experiment-facts.ts';
import type { Experiment } from '#shared/studies/experiment.ts';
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
 * Improvements are recorded in probes; for seconds, a run is taken to probe at an even pace. Our own runs record every
 * one, so they count as 0 until their first. An imported trace may begin anywhere.
 */
export function courseOf(run: RunHistory, effort: EffortMeasure, imported = false): RunCourse {
  const effortAt = (probe: number): number => (effort === 'probes' ? probe : (probe / run.probes) * run.seconds);
  const trace: RunCourse['trace'] =
    run.probes > 0 ? run.improvements.map(([probe, energy]) => [effortAt(probe), energy]) : [];
  if (!imported) trace.unshift([0, 0]);
  return { spent: run[effort], energy: Math.min(0, run.value), hit: run.stop === 'target', trace };
}

/** Of as many of its first runs as suits a comparison of so many experiments. */
export function coursesOf(store: Store, one: Experiment, effort: EffortMeasure, among: number): RunCourse[] {
  if (!hasMeasure(one, effort)) return [];
  const limit = Math.min(RUNS.mostForOne, Math.floor(RUNS.inAll / among));
  // A file may be sorted by result, so imported runs are sampled from end to end.
  const stride = isOutside(one) ? Math.ceil(one.runs / limit) : 1;
  return readHistories(store, one.experiment, limit, stride).map((run) => courseOf(run, effort, isOutside(one)));
}

/** The mean over runs of the best energy so far, from where that of every run is known. A run that stops keeps its last. */
export function meanEnergyCurve(courses: readonly RunCourse[]): EnergyCurve['points'] {
  const most = Math.max(0, ...courses.map(({ spent }) => spent));
  if (most === 0 || courses.every(({ trace }) => trace.length === 0)) return [];
  const steps = courses.map(({ trace, spent, energy }) => [
    ...trace.filter(([effort]) => effort <= spent),
    [spent, energy],
  ]);
  const knownFrom = Math.max(...steps.map(([[effort]]) => effort));
  const firstChange = Math.min(...steps.map((run) => run.find(([effort]) => effort > 0)?.[0] ?? most));
  const grid = logGrid(Math.max(knownFrom, firstChange), most);
  const gains = new Float64Array(grid.length);
  for (const run of steps) {
    let before = 0;
    for (const [effort, energy] of run) {
      gains[countLeading(grid, (point) => point < effort)] += energy - before;
      before = energy;
    }
  }
  let total = 0;
  return grid.map((point, at) => [point, (total += gains[at]) / courses.length]);
}

export function energyCurves(store: Store, experiments: readonly number[], effort: EffortMeasure): EnergyCurve[] {
  return experiments.map((experiment) => {
    const courses = coursesOf(store, getExperiment(store, experiment), effort, experiments.length);
    return { experiment, runs: courses.length, points: meanEnergyCurve(courses) };
  });
}
