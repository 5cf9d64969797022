// Expected CPU time to the best known energy: `auto` and our `remc` against the native replica exchange.
//   time-to-target [--instances S1-4,S2-1] [--seeds 20] [--seconds 60]
// A run is cut off after --seconds, and its time still counts. Set-up and warm-up count against us.
import { nativeBaseline, reportGoal } from './harness.ts';
import { chosenInstances, expectedSeconds, figure, folding, geometricMean, hitsOf } from './solvers/trials.ts';
import { secondsPerRun, seeded, SEEDS, startTable, trialsOf } from './solvers/trials.ts';

const MAX_SECONDS = secondsPerRun(60);
const native = nativeBaseline('remc');
const withHits = (seconds: number, hits: number) => `${figure(seconds)} (${hits}/${SEEDS})`;

const printRow = startTable('Instance', 'remc.c, CPU s', 'remc, CPU s', 'auto, CPU s', 'remc.c ÷ auto');
const gains: number[] = [];
const remcCosts: number[] = [];
for (const instance of chosenInstances(/^(S1-([4-9]|11)|S2-\d+)$/)) {
  const { id, lattice, sequence, bestKnownEnergy } = instance;
  const [remc, auto] = (['remc', 'auto'] as const).map((solver) => {
    const run = trialsOf(solver, folding(instance));
    const trials = seeded(SEEDS, (seed) => run(seed, bestKnownEnergy, MAX_SECONDS));
    return { seconds: expectedSeconds(trials), hits: hitsOf(trials) };
  });
  const { cpuSeconds, hits } = native(lattice, sequence, bestKnownEnergy, SEEDS, MAX_SECONDS);
  // With no hit, all its time is the least that one could have cost.
  const baseline = cpuSeconds / Math.max(hits, 1);
  gains.push(baseline / auto.seconds);
  remcCosts.push(remc.seconds / baseline);
  const ours = [remc, auto].map((result) => withHits(result.seconds, result.hits));
  printRow(id, withHits(baseline, hits), ...ours, figure(baseline / auto.seconds));
}

console.log();
const [gain, remcCost] = [geometricMean(gains), geometricMean(remcCosts)];
reportGoal('auto is faster than remc.c, as a geometric mean', `${figure(gain)}×`, 'at least 2×, aim 10×', gain >= 2);
reportGoal('remc takes of remc.c’s time, as a geometric mean', `${figure(remcCost)}×`, 'at most 2×', remcCost <= 2);
