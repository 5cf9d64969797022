// Whether `auto` reaches each bundled instance's best known energy within ten CPU minutes.
//   records [--instances S1-9,3D58] [--seeds 20] [--seconds 600] [--write]
// --write also looks below each record for a while, and puts the best folds in resources/best-folds.json.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REFERENCE_INSTANCES, type ReferenceInstance } from '#main/services/references.ts';
import bestFolds from '#resources/best-folds.json' with { type: 'json' };
import { energyBound } from '#shared/hp/bounds.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold } from '#shared/lattice/symmetry.ts';
import { reportGoal } from './harness.ts';
import { chosenInstances, expectedSeconds, figure, folding, hitsOf, secondsPerRun } from './solvers/trials.ts';
import { seeded, SEEDS, startTable, trialsOf, WRITE, type Trial } from './solvers/trials.ts';

const MAX_SECONDS = secondsPerRun(600);
const REQUIRED = /^S[12]-\d+$/;
/** An instance gets every seed only while its runs are quicker than this, on average. */
const QUICK_SECONDS = 10;
const PROBES_BELOW_THE_RECORD = 2 ** 26;

const shipped = new Map(bestFolds.map((row) => [row.instance, row]));

function ship(instance: ReferenceInstance, { sequence, fold, value, seed, probesToBest }: Trial) {
  const { id, lattice } = instance;
  const canonical = canonicalFold(LATTICES[lattice], fold);
  const found = { fold: canonical, energy: value, solver: 'auto', seed, probes: probesToBest };
  shipped.set(id, { instance: id, lattice, sequence, ...found });
  const rows = REFERENCE_INSTANCES.flatMap((reference) => shipped.get(reference.id) ?? []);
  writeFileSync(join(import.meta.dirname, '../../resources/best-folds.json'), `${JSON.stringify(rows, null, 2)}\n`);
}

const printRow = startTable('Instance', 'Beads', 'Best known', 'Reached', 'Hits', 'CPU s a hit', 'Longest run, CPU s');
const required: boolean[] = [];
for (const instance of chosenInstances(/./)) {
  const problem = folding(instance);
  const run = trialsOf('auto', problem);
  let spent = 0;
  const trials = seeded(SEEDS, (seed) => {
    if (spent > QUICK_SECONDS * SEEDS) return [];
    const trial = run(seed, instance.bestKnownEnergy, MAX_SECONDS);
    spent += trial.seconds;
    return [trial];
  }).flat();
  const best = trials.reduce((least, trial) => (trial.value < least.value ? trial : least));
  const longest = Math.max(...trials.map(({ seconds }) => seconds));
  const { id, sequence, bestKnownEnergy, provenOptimal } = instance;
  const hits = `${hitsOf(trials)}/${trials.length}`;
  printRow(id, sequence.length, bestKnownEnergy, best.value, hits, figure(expectedSeconds(trials)), figure(longest));
  if (REQUIRED.test(id)) required.push(trials.every(({ hit }) => hit));
  if (!WRITE) continue;
  const further = provenOptimal ? best : run(1, energyBound(problem).energy, Infinity, PROBES_BELOW_THE_RECORD);
  ship(instance, further.value < best.value ? further : best);
}

console.log();
const reached = required.filter(Boolean).length;
const measured = `${reached} of ${required.length}`;
reportGoal(
  `S1 and S2 records reached by every seed within ${MAX_SECONDS} CPU s`,
  measured,
  'all',
  !required.includes(false),
);
