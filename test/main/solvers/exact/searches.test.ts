// Each complete search on its own: in `exact` the quickest hides the others.
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { coresApply } from '#main/solvers/exact/cores/core-search.ts';
import { CoreShapes } from '#main/solvers/exact/cores/core-shapes.ts';
import { solveExactly } from '#main/solvers/exact/exact.ts';
import { fillingSearch } from '#main/solvers/exact/filling/filling.ts';
import { METHODS, type MethodName } from '#main/solvers/exact/methods.ts';
import {
  addCounts,
  censusOf,
  noCounts,
  Tally,
  type FoldingProblem,
  type TreeSearch,
} from '#main/solvers/exact/tally.ts';
import { Trail, WHOLE_TREE, type Piece } from '#main/solvers/exact/trail.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { countUnique } from '#shared/hp/uniqueness.ts';
import { LATTICE_NAMES, type LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { mostAdjacentPairs } from '#shared/lattice/packing.ts';
import { Random } from '#shared/random.ts';
import { bruteForce } from '#test/support/brute-force.ts';

const folding = (sequence: string, lattice: LatticeName = 'square'): FoldingProblem => ({
  plan: 'A',
  lattice,
  sequence,
});

function countWith(problem: FoldingProblem, search: TreeSearch | null) {
  const tally = new Tally(problem, false);
  search!(new Trail(), tally.visit);
  return censusOf(problem, tally.counts).solutions;
}

const countBy = (method: MethodName, problem: FoldingProblem, target: number) =>
  countWith(problem, METHODS[method](problem, target));

/** With `EXACT_RUNS` set, these serve as a longer soak test. */
const numRuns = Number(process.env.EXACT_RUNS ?? 12);
const LONGEST = {
  A: { square: 17, triangular: 11, cubic: 12, fcc: 8 },
  C: { square: 12, triangular: 8, cubic: 9, fcc: 6 },
};

const sequences = (minLength: number, maxLength: number) =>
  fc
    .array(fc.noBias(fc.constantFrom('H', 'P')), { minLength, maxLength, size: 'max' })
    .map((letters) => letters.join(''))
    .filter((sequence) => sequence.includes('H'));

function foldingProblem(plan: 'A' | 'C', lattice: LatticeName) {
  return sequences(LONGEST[plan][lattice] - 3, LONGEST[plan][lattice]).map((sequence): FoldingProblem =>
    plan === 'A' ? { plan, lattice, sequence } : { plan, lattice, length: sequence.length, weight: weightOf(sequence) },
  );
}

describe.each(LATTICE_NAMES)('on the %s lattice', (lattice) => {
  test.each(['A', 'C'] as const)('threading cores and growing the chain count alike for Plan %s', async (plan) => {
    const agree = fc.property(foldingProblem(plan, lattice), fc.nat(1), (problem, slack) => {
      const target = Math.max(1, -solveExactly(problem).energy - slack);
      fc.pre(coresApply(problem, target));
      expect(countBy('cores', problem, target)).toEqual(countBy('growth', problem, target));
    });
    await fc.assert(agree, { numRuns });
  });
});

describe('filling', () => {
  test('has the optimum and the counts of brute force', async () => {
    const agrees = fc.property(sequences(3, 10), (sequence) => {
      const problem = folding(sequence);
      const { energy, optima } = bruteForce(problem);
      expect(countBy('filling', problem, 0 - energy)).toEqual(countUnique(LATTICES.square, optima));
      expect(countBy('filling', problem, 1 - energy).rotation).toBe(0);
    });
    await fc.assert(agrees, { numRuns: 3 * numRuns });
  });

  test('counts as growth does, with each of its rules of pruning on or off', async () => {
    const agrees = fc.property(sequences(14, 19), fc.nat(2), (sequence, slack) => {
      const problem = folding(sequence);
      const target = 1 - solveExactly(problem).energy - slack;
      fc.pre(target >= 3);
      const expected = countBy('growth', problem, target);
      for (const rules of [{}, { reach: false }, { lines: false }, { counting: false }]) {
        expect(countWith(problem, fillingSearch(problem, target, rules))).toEqual(expected);
      }
    });
    await fc.assert(agrees, { numRuns: 2 * numRuns });
  });

  test('counts as cores do on longer chains', async () => {
    const agrees = fc.property(sequences(18, 22), (sequence) => {
      const problem = folding(`HH${sequence.replace(/PPP+/g, 'PP')}H`);
      const target = -solveExactly(problem).energy;
      fc.pre(coresApply(problem, target) && METHODS.cores(problem, target) !== null);
      expect(countBy('filling', problem, target)).toEqual(countBy('cores', problem, target));
    });
    await fc.assert(agrees, { numRuns });
  });

  // Its best folds are ribbons, which reach beyond the window.
  test('follows a chain out of the window in which it finds reach', () => {
    const problem = folding(`${'HP'.repeat(9)}${'PH'.repeat(9)}`);
    const withReach = countWith(problem, fillingSearch(problem, 17));
    expect(withReach.rotation).toBeGreaterThan(0);
    expect(withReach).toEqual(countWith(problem, fillingSearch(problem, 17, { reach: false })));
  });
});

test.each<[MethodName, FoldingProblem, number]>([
  ['growth', folding('HPHHPPHPHHHPH'), 3],
  ['filling', folding('HPHHPPHPHHHPHPHH'), 4],
  ['cores', folding('HPHHPPHHHPHH', 'cubic'), 5],
  ['cores', { plan: 'C', lattice: 'triangular', length: 8, weight: 5 }, 4],
  ['growth', { plan: 'C', lattice: 'fcc', length: 6, weight: 4 }, 4],
])(
  'however the tree of %s is stopped and sieved, its pieces hold each solution once (%#)',
  (method, problem, target) => {
    const search = METHODS[method](problem, target)!;
    const whole = countWith(problem, search);
    expect(whole.rotation).toBeGreaterThan(20);
    for (let seed = 0; seed < 4; seed++) {
      const random = new Random(seed);
      const pieces: Piece[] = [WHOLE_TREE];
      let counts = noCounts();
      for (const piece of pieces) {
        const [trail, tally] = [new Trail(piece, 1 + random.below(400)), new Tally(problem, false)];
        search(trail, (...leaf) => trail.ownsLeaf() && tally.visit(...leaf));
        counts = addCounts(counts, tally.counts);
        if (!trail.stoppedAt) continue;
        const [depth, modulus] = [random.below(20), piece.sieves.length < 2 ? 3 : 1];
        for (let residue = 0; residue < modulus; residue++) {
          const sieves = modulus > 1 ? [...piece.sieves, { depth, modulus, residue }] : piece.sieves;
          pieces.push({ sieves, cursor: trail.stoppedAt });
        }
      }
      expect(pieces.length).toBeGreaterThan(3);
      expect(censusOf(problem, counts).solutions).toEqual(whole);
    }
  },
);

function pairsOfShapes(lattice: LatticeName, size: number, minPairs: number) {
  const pairs: number[] = [];
  new CoreShapes(LATTICES[lattice]).forEach({ size, minPairs, visit: (core) => pairs.push(core.pairs) }, new Trail());
  return pairs;
}

// The numbers of free polyominoes, polyhexes, polycubes and fcc animals, mirror images counted as one.
test.each([
  ['square', [1, 1, 2, 5, 12, 35, 108, 369, 1285]],
  ['triangular', [1, 1, 3, 7, 22, 82, 333]],
  ['cubic', [1, 1, 2, 7, 23, 112, 607]],
  ['fcc', [1, 1, 4, 20, 131, 1211]],
] as const)('every connected shape on the %s lattice is listed once', (lattice, expected) => {
  expect(expected.map((_, index) => pairsOfShapes(lattice, index + 1, 0).length)).toEqual(expected);
});

test.each([
  ['square', 10],
  ['triangular', 8],
  ['cubic', 7],
  ['fcc', 6],
] as const)('asking for compact shapes on the %s lattice loses none that the full list has', (lattice, size) => {
  const all = pairsOfShapes(lattice, size, 0);
  const most = all.reduce((a, b) => Math.max(a, b));
  expect(most).toBe(mostAdjacentPairs(lattice, size));
  for (let minPairs = size; minPairs <= most + 1; minPairs++) {
    expect(pairsOfShapes(lattice, size, minPairs)).toEqual(all.filter((pairs) => pairs >= minPairs));
  }
});

test.each([9, 13, 19, 24])(
  'listing fcc shapes of %i sites by layers finds the pairs that mirrors do, and no more',
  (size) => {
    const most = mostAdjacentPairs('fcc', size);
    expect(new Set(pairsOfShapes('fcc', size, most))).toEqual(new Set([most]));
  },
);
