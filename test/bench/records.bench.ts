// How soon `auto` reaches each bundled instance's best published energy, and whether it goes below the open ones.
//   records [--instances S1-9,3D58] [--seeds 20] [--seconds 600] [--write]
// --write also looks below each unproven energy for a while, and puts the best folds in resources/best-folds.json.
import { ownBoundOf, type ReferenceInstance } from '#main/services/references.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold } from '#shared/lattice/symmetry.ts';
import { reportGoal } from './harness.ts';
import { shipRow } from './solvers/shipping.ts';
import { chosenInstances, expectedSeconds, figure, folding, hitsOf, secondsPerRun } from './solvers/trials.ts';
import { seeded, SEEDS, startTable, trialsOf, WRITE, type Trial } from './solvers/trials.ts';

const MAX_SECONDS = secondsPerRun(600);
/** An instance gets further seeds only while it has had less than this. */
const SECONDS_AN_INSTANCE = 10;
const [FURTHER_RUNS, PROBES_BELOW_THE_RECORD] = [16, 2 ** 26];

const isOpenOnFcc = ({ lattice, provenOptimal }: ReferenceInstance) => lattice === 'fcc' && !provenOptimal;

function ship({ id, lattice }: ReferenceInstance, { sequence, fold, value, seed, probesToBest }: Trial) {
  const found = {
    fold: canonicalFold(LATTICES[lattice], fold),
    energy: value,
    solver: 'auto',
    seed,
    probes: probesToBest,
  };
  shipRow('best-folds', { instance: id, lattice, sequence, ...found });
}

/** Where our own bound leaves room below the best so far, a few further runs aim at that bound. */
function lookFurther(instance: ReferenceInstance, run: ReturnType<typeof trialsOf>, best: Trial) {
  const bound = ownBoundOf(instance.id)?.lowerBound ?? best.value;
  for (let seed = 1; seed <= FURTHER_RUNS && best.value > bound && !isOpenOnFcc(instance); seed++) {
    const further = run(seed, bound, Infinity, PROBES_BELOW_THE_RECORD);
    if (further.value < best.value) best = further;
  }
  return best;
}

const printRow = startTable('Instance', 'Beads', 'Published', 'Reached', 'Hits', 'CPU s a hit', 'Longest run, CPU s');
const results = chosenInstances(/./).map((instance) => {
  const { id, sequence, bestKnownEnergy } = instance;
  const run = trialsOf('auto', folding(instance));
  const target = bestKnownEnergy - (isOpenOnFcc(instance) ? 1 : 0);
  let spent = 0;
  const trials = seeded(SEEDS, (seed) => {
    if (spent > SECONDS_AN_INSTANCE) return [];
    const trial = run(seed, target, MAX_SECONDS);
    spent += trial.seconds;
    return [trial];
  }).flat();
  const best = trials.reduce((least, trial) => (trial.value < least.value ? trial : least));
  const longest = Math.max(...trials.map(({ seconds }) => seconds));
  const hits = `${hitsOf(trials)}/${trials.length}`;
  printRow(id, sequence.length, bestKnownEnergy, best.value, hits, figure(expectedSeconds(trials)), figure(longest));
  if (WRITE) ship(instance, lookFurther(instance, run, best));
  return { instance, trials };
});

function reportShare(
  what: string,
  among: (instance: ReferenceInstance) => boolean,
  meets: (trials: Trial[]) => boolean,
  misses = 0,
) {
  const own = results.filter(({ instance }) => among(instance));
  const met = own.filter(({ trials }) => meets(trials)).length;
  if (own.length > 0)
    reportGoal(what, `${met} of ${own.length}`, misses ? `all but ${misses}` : 'all', met >= own.length - misses);
}

console.log();
const allHit = (trials: Trial[]) => trials.every(({ hit }) => hit);
reportShare(
  `S1 and S2 energies reached by every seed within ${MAX_SECONDS} CPU s`,
  ({ id }) => /^S[12]-\d+$/.test(id),
  allHit,
);
reportShare(
  'fcc optima reached in 60 CPU s on average',
  (one) => one.lattice === 'fcc' && one.provenOptimal,
  (trials) => expectedSeconds(trials) <= 60,
);
reportShare(`open fcc instances beaten within ${MAX_SECONDS} CPU s`, isOpenOnFcc, allHit, 2);
