// Plan C: expected CPU time to the optimum, `auto` against the native walk.
//   co-design [--seeds 20]
import { nativeBaseline, reportGoal } from './harness.ts';
import {
  expectedSeconds,
  figure,
  hitsOf,
  secondsPerRun,
  seeded,
  SEEDS,
  startTable,
  trialsOf,
} from './solvers/trials.ts';

/** The quickest problem gets more runs, to outlast a tick of the clock. The baseline seldom hits on the slowest. */
const PROBLEMS = [
  { length: 20, weight: 10, target: -10, runs: 10 * SEEDS },
  { length: 24, weight: 10, target: -11, runs: SEEDS },
  { length: 25, weight: 9, target: -10, runs: 3 * SEEDS },
];

const native = nativeBaseline('plain-saw');
const printRow = startTable('Length, weight, target', 'plain-saw.c, CPU s', 'auto, CPU s', 'Ratio');
const gains = PROBLEMS.map(({ length, weight, target, runs }) => {
  const run = trialsOf('auto', { plan: 'C', lattice: 'square', length, weight });
  const trials = seeded(runs, (seed) => run(seed, target, secondsPerRun(10)));
  const { cpuSeconds, hits } = native('C', length, weight, target, runs);
  // With no hit, all its time is the least that one could have cost.
  const baseline = cpuSeconds / Math.max(hits, 1);
  const gain = baseline / expectedSeconds(trials);
  const ours = `${figure(expectedSeconds(trials))} (${hitsOf(trials)}/${runs})`;
  printRow(`${length}, ${weight}, ${target}`, `${figure(baseline)} (${hits}/${runs})`, ours, figure(gain));
  return gain;
});

console.log();
const least = Math.min(...gains);
reportGoal('auto needs less CPU than plain-saw.c, at worst', `${figure(least)}×`, 'at least 30×', least >= 30);
