// Mean best energy in equal CPU time, on seeded random sequences that no solver was tuned on.
//   unseen-sequences [--seeds 20] [--seconds 0.1]
// Each seed has a sequence of its own, half H on average. A chain ten times as long gets ten times the time.
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { randomSequence } from '#test/support/random-sequence.ts';
import { reportGoal } from './harness.ts';
import { folding, secondsPerRun, seeded, SEEDS, startTable, trialsOf, UNREACHABLE } from './solvers/trials.ts';

const RIVALS = ['remc', 'perm', 'saw-pull'] as const;
const SIZES = [
  { length: 60, count: SEEDS, seconds: secondsPerRun(0.1) },
  { length: 600, count: Math.ceil(SEEDS / 10), seconds: 10 * secondsPerRun(0.1) },
];

const printRow = startTable('Lattice', 'Beads', 'Sequences', 'CPU s each', 'auto', ...RIVALS);
let leads = 0;
for (const lattice of LATTICE_NAMES) {
  for (const { length, count, seconds } of SIZES) {
    const [auto, ...rivals] = (['auto', ...RIVALS] as const).map((solver) => {
      const energies = seeded(count, (seed) => {
        const problem = folding({ lattice, sequence: randomSequence(length, seed) });
        return trialsOf(solver, problem)(seed, UNREACHABLE, seconds).value;
      });
      return energies.reduce((sum, energy) => sum + energy) / count;
    });
    if (auto <= Math.min(...rivals)) leads++;
    printRow(lattice, length, count, seconds, ...[auto, ...rivals].map((mean) => mean.toFixed(1)));
  }
}

console.log();
const rows = LATTICE_NAMES.length * SIZES.length;
reportGoal('rows in which auto has the lowest mean energy', `${leads} of ${rows}`, 'all', leads === rows);
