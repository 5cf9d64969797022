// Plain enumeration, which shares nothing with the solvers, for them to be tested against.
import { score } from '#shared/hp/energy.ts';
import { problemLength, type Problem } from '#shared/hp/problem.ts';
import { firstCollision, sitesOf, TURN_DIGITS } from '#shared/lattice/fold.ts';
import type { Lattice } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';

/** Every feasible spelling that starts with 2. In 3D a shape has several. */
export function feasibleFolds(lattice: Lattice, beads: number) {
  let folds = ['2'];
  for (let placed = 2; placed < beads; placed++) {
    folds = folds
      .flatMap((fold) => lattice.turnNames.map((_, turn) => fold + TURN_DIGITS[turn]))
      .filter((fold) => !firstCollision(sitesOf(lattice, fold)));
  }
  return folds;
}

export function sequencesOfWeight(length: number, weight: number): string[] {
  if (weight < 0 || weight > length) return [];
  if (length === 0) return [''];
  return [
    ...sequencesOfWeight(length - 1, weight - 1).map((rest) => `H${rest}`),
    ...sequencesOfWeight(length - 1, weight).map((rest) => `P${rest}`),
  ];
}

/** The optimum, and every coordinate that has it. */
export function bruteForce(problem: Problem) {
  const lattice = LATTICES[problem.lattice];
  const length = problemLength(problem);
  const sequences = problem.plan === 'A' ? [problem.sequence] : sequencesOfWeight(length, problem.weight);
  let energy = 0;
  let optima: { sequence: string; fold: string }[] = [];
  for (const fold of problem.plan === 'B' ? [problem.fold] : feasibleFolds(lattice, length)) {
    const { contacts } = score(lattice, { sequence: 'H'.repeat(length), fold });
    for (const sequence of sequences) {
      const here = 0 - contacts.filter(([a, b]) => sequence[a] === 'H' && sequence[b] === 'H').length;
      if (here < energy) [energy, optima] = [here, []];
      if (here === energy) optima.push({ sequence, fold });
    }
  }
  return { energy, optima };
}
