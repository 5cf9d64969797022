// `exact` against its goals. `exact reach` tries random sequences, for a minute or so.
import { referenceNamed } from '#main/services/references.ts';
import { MAX_THREADED_LENGTH } from '#main/solvers/exact/cores/core-grid.ts';
import { solveExactly } from '#main/solvers/exact/exact.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { formatWholeNumber, isProven } from '#shared/proofs/proof.ts';
import { Random } from '#shared/random.ts';
import { serpentine } from '#test/support/serpentine.ts';
import { cpuSeconds, printTable, reportGoal } from './harness.ts';

function timed(problem: Problem, maxSeconds: number, count = false) {
  const started = cpuSeconds();
  const outcome = solveExactly(problem, { count }, () => cpuSeconds() - started > maxSeconds);
  return { ...outcome, seconds: cpuSeconds() - started };
}

function instance(id: string): Problem {
  const { lattice, sequence } = referenceNamed(id)!;
  return { plan: 'A', lattice, sequence };
}

const coDesign = (length: number, weight: number): Problem => ({ plan: 'C', lattice: 'square', length, weight });

function randomSequence(random: Random, length: number) {
  return Array.from({ length }, () => 'HP'[random.below(2)]).join('');
}

function goals() {
  const fold = serpentine(LATTICES.square, 32, 1000);
  const cases: [name: string, problem: Problem, optimum: number | null, goal: number][] = [
    ['Plan B, 1,000 beads, weight 500', { plan: 'B', lattice: 'square', fold, weight: 500 }, null, 1],
    ...['S1-1', 'S1-2', 'S1-3', 'S1-4', 'S1-5'].map((id): (typeof cases)[0] => [
      id,
      instance(id),
      referenceNamed(id)!.bestKnownEnergy,
      5,
    ]),
    ['Plan C (20, 10)', coDesign(20, 10), -10, 5],
    ['Plan C (24, 10)', coDesign(24, 10), -11, 5],
    ['Plan C (25, 9)', coDesign(25, 9), -10, 5],
  ];
  const rows = cases.map(([name, problem, optimum, goal]) => {
    const proof = timed(problem, 60);
    const met = isProven(proof) && proof.energy === (optimum ?? proof.energy) && proof.seconds <= goal;
    reportGoal(`${name} proven at ${proof.energy}`, `${proof.seconds.toFixed(2)} s`, `${goal} s`, met);
    const { solutions, seconds } = timed(problem, 60, true);
    const count = solutions ? formatWholeNumber(solutions.rotation) : 'not counted';
    return [name, proof.energy, proof.seconds.toFixed(2), count, seconds.toFixed(2)];
  });
  console.log();
  printTable(['Problem', 'Optimum', 'Proof, CPU s', 'Optimal solutions', 'Proof and count, CPU s'], rows);
}

function memory() {
  const random = new Random(1);
  for (const lattice of ['cubic', 'fcc'] as const) {
    // The longest chain for which cores are listed takes the most.
    timed({ plan: 'A', lattice, sequence: randomSequence(random, MAX_THREADED_LENGTH) }, 3);
    const { best } = timed({ plan: 'A', lattice, sequence: randomSequence(random, 1000) }, 1);
    timed({ plan: 'B', lattice, fold: best.fold, weight: 500 }, 2, true);
    timed({ plan: 'B', lattice, fold: serpentine(LATTICES[lattice], 32, 1000), weight: 500 }, 1, true);
    timed({ plan: 'C', lattice, length: 1000, weight: 500 }, 1);
  }
  const megabytes = process.resourceUsage().maxRSS / 1024;
  reportGoal(
    'peak memory of the whole process, up to 1,000 beads in 3D',
    `${megabytes.toFixed(0)} MB`,
    '300 MB',
    megabytes < 300,
  );
}

function reach(maxSeconds: number) {
  const random = new Random(2);
  const lengths = { square: [30, 40, 50], triangular: [30, 40, 50], cubic: [36, 48, 64], fcc: [20, 30, 40] };
  const samples = Object.values(LATTICES).flatMap(({ name: lattice }) =>
    lengths[lattice].map((length) => {
      const tries = Array.from({ length: 5 }, () =>
        timed({ plan: 'A', lattice, sequence: randomSequence(random, length) }, maxSeconds),
      );
      return [lattice, length, tries.filter(isProven).length];
    }),
  );
  printTable(['Lattice', 'Beads', `Random sequences of 5 proven in ${maxSeconds} s`], samples);
}

if (process.argv[2] === 'reach') reach(Number(process.argv[3] ?? 3));
else {
  goals();
  memory();
}
