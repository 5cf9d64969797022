// The two complete searches on their own: in `exact` the quicker one hides the other.
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CoreShapes } from '#main/solvers/exact/cores/core-shapes.ts';
import { coresApply, searchCores } from '#main/solvers/exact/cores/core-search.ts';
import { Effort } from '#main/solvers/search-parts/effort.ts';
import { solveExactly } from '#main/solvers/exact/exact.ts';
import { Growth } from '#main/solvers/exact/growth/growth.ts';
import { Tally, type FoldingProblem } from '#main/solvers/exact/tally.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { LATTICE_NAMES, type LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';

const effort = new Effort(() => undefined);
const decline = () => expect.unreachable();

function byGrowth(problem: FoldingProblem, target: number) {
  const tally = new Tally(problem);
  new Growth(problem, target, tally.visit).advance(Infinity);
  return tally.census().solutions;
}

function byCores(problem: FoldingProblem, target: number) {
  const tally = new Tally(problem);
  searchCores(problem, target, { effort, visit: tally.visit, decline });
  return tally.census().solutions;
}

/** With `EXACT_RUNS` set, these serve as a longer soak test. */
const numRuns = Number(process.env.EXACT_RUNS ?? 12);
const LONGEST = {
  A: { square: 17, triangular: 11, cubic: 12, fcc: 8 },
  C: { square: 12, triangular: 8, cubic: 9, fcc: 6 },
};

function foldingProblem(plan: 'A' | 'C', lattice: LatticeName) {
  const longest = LONGEST[plan][lattice];
  return fc
    .array(fc.noBias(fc.constantFrom('H', 'P')), { minLength: longest - 3, maxLength: longest })
    .map((letters) => letters.join(''))
    .filter((sequence) => sequence.includes('H'))
    .map((sequence): FoldingProblem =>
      plan === 'A'
        ? { plan, lattice, sequence }
        : { plan, lattice, length: sequence.length, weight: weightOf(sequence) },
    );
}

describe.each(LATTICE_NAMES)('on the %s lattice', (lattice) => {
  test.each(['A', 'C'] as const)('threading cores and growing the chain count alike for Plan %s', async (plan) => {
    const agree = fc.property(foldingProblem(plan, lattice), fc.nat(1), (problem, slack) => {
      const target = Math.max(1, -solveExactly(problem).energy - slack);
      fc.pre(coresApply(problem, target));
      expect(byCores(problem, target)).toEqual(byGrowth(problem, target));
    });
    await fc.assert(agree, { numRuns });
  });
});

// The numbers of free polyominoes, polyhexes, polycubes and fcc animals, mirror images counted as one.
test.each([
  ['square', [1, 1, 2, 5, 12, 35, 108, 369, 1285]],
  ['triangular', [1, 1, 3, 7, 22, 82, 333]],
  ['cubic', [1, 1, 2, 7, 23, 112]],
  ['fcc', [1, 1, 4, 20, 131, 1211]],
] as const)('every connected shape on the %s lattice is listed once', (lattice, expected) => {
  const shapes = new CoreShapes(LATTICES[lattice], effort, decline);
  const counts = expected.map((_, index) => {
    let count = 0;
    shapes.forEach(index + 1, 0, () => count++);
    return count;
  });
  expect(counts).toEqual(expected);
});
