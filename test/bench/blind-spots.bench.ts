// Families of odd sequences, on which `auto` must not be much slower than the best of the other solvers.
//   blind-spots [--seeds 20] [--seconds 1]
// The target is the lowest energy that any solver reaches in a first run, or the next above if none reaches it again.
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { Random } from '#shared/random.ts';
import { reportGoal } from './harness.ts';
import { expectedSeconds, figure, folding, secondsPerRun, SEEDS, startTable } from './solvers/trials.ts';
import { trialsOf, UNREACHABLE, type Trial } from './solvers/trials.ts';

const RIVALS = ['remc', 'perm', 'saw-pull'] as const;
const MAX_SECONDS = secondsPerRun(1);
const GOAL = 2;
/** Runs of microseconds get further seeds until they have had this long, since the clock cannot time a few. */
const LEAST_SECONDS = 0.1;

function withShareOfH(share: number, length: number) {
  const random = new Random(length);
  return Array.from({ length }, () => (random.fraction() < share ? 'H' : 'P')).join('');
}

type Family = [name: string, sequence: string];
const zigzag = (k: number): Family => [`(HP)${k}(PH)${k}`, 'HP'.repeat(k) + 'PH'.repeat(k)];
const periodic = (unit: string, times: number): Family => [`(${unit})${times}`, unit.repeat(times)];
const FAMILIES: Family[] = [
  zigzag(10),
  zigzag(14),
  zigzag(18),
  ['(HP)8(PH)20', 'HP'.repeat(8) + 'PH'.repeat(20)],
  ['((HP)7(PH)7)2', zigzag(7)[1].repeat(2)],
  ['(HP)12 P8 (PH)12', 'HP'.repeat(12) + 'P'.repeat(8) + 'PH'.repeat(12)],
  periodic('H', 60),
  periodic('HP', 30),
  periodic('HPP', 20),
  periodic('HHP', 20),
  periodic('HHPP', 16),
  periodic('HPPP', 14),
  periodic('HPPPP', 12),
  periodic('HPHPP', 12),
  periodic('HHHHHHHP', 10),
  ['20% H', withShareOfH(0.2, 70)],
  ['85% H', withShareOfH(0.85, 80)],
];
const LATTICES: LatticeName[] = ['square', 'triangular', 'cubic', 'fcc'];

/** Stops early once a solver has used `allowed` seconds. With no hit, all its time is the least that one could cost. */
function secondsToTarget(run: ReturnType<typeof trialsOf>, target: number, allowed: number) {
  const trials: Trial[] = [];
  let spent = 0;
  while (spent < LEAST_SECONDS || (trials.length < SEEDS && spent < allowed)) {
    trials.push(run(trials.length + 1, target, Math.min(MAX_SECONDS, allowed)));
    spent += trials.at(-1)!.seconds;
  }
  return trials.some(({ hit }) => hit)
    ? { seconds: expectedSeconds(trials), hit: true }
    : { seconds: spent, hit: false };
}

function race(runs: ReturnType<typeof trialsOf>[], target: number) {
  const auto = secondsToTarget(runs[0], target, MAX_SECONDS);
  const rivals = RIVALS.map((solver, index) => ({
    solver,
    ...secondsToTarget(runs[index + 1], target, Math.min(MAX_SECONDS, Math.max(LEAST_SECONDS, SEEDS * auto.seconds))),
  }));
  const best = rivals.reduce((one, other) => (other.seconds < one.seconds ? other : one));
  return auto.hit || best.hit ? { target, auto, best } : race(runs, target + 1);
}

const printRow = startTable('Lattice', 'Sequence', 'Target', 'auto, ms', 'Best rival', 'Its ms', 'auto ÷ rival');
let worst = 0;
for (const lattice of LATTICES) {
  for (const [name, sequence] of FAMILIES) {
    const runs = (['auto', ...RIVALS] as const).map((solver) => trialsOf(solver, folding({ lattice, sequence })));
    const lowest = Math.min(...runs.map((run) => run(0, UNREACHABLE, MAX_SECONDS / 20).value));
    // A chain that can make no contact has nothing to search for.
    if (lowest === 0) continue;
    const { target, auto, best } = race(runs, lowest);
    const ratio = auto.hit ? auto.seconds / best.seconds : Infinity;
    worst = Math.max(worst, ratio);
    const [above, below] = best.hit ? ['', ''] : ['over ', 'under '];
    const rival = [best.hit ? best.solver : 'no hit', above + figure(1000 * best.seconds)];
    printRow(lattice, name, target, figure(1000 * auto.seconds), ...rival, below + figure(ratio));
  }
}

console.log();
reportGoal('auto against the best other solver, at worst', `${figure(worst)}×`, `at most ${GOAL}×`, worst <= GOAL);
