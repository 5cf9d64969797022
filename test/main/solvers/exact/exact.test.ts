import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { referenceNamed } from '#main/services/references.ts';
import { solveExactly } from '#main/solvers/exact/exact.ts';
import { score } from '#shared/hp/energy.ts';
import { answersProblem, type Problem } from '#shared/hp/problem.ts';
import { countUnique, uniqueKey } from '#shared/hp/uniqueness.ts';
import { LATTICE_NAMES, type LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { LIMITS } from '#shared/limits.ts';
import { anyProblem } from '#test/support/arbitraries.ts';
import { bruteForce } from '#test/support/brute-force.ts';
import { countAtOrBelow } from '#test/support/exact-count.ts';

const fold = (sequence: string, lattice: LatticeName = 'square'): Problem => ({ plan: 'A', lattice, sequence });
const instance = (id: string) => fold(referenceNamed(id)!.sequence, referenceNamed(id)!.lattice);
const coDesign = (length: number, weight: number): Problem => ({ plan: 'C', lattice: 'square', length, weight });
const stopAfter = (pauses: number) => () => --pauses < 0;

describe.each(LATTICE_NAMES)('on the %s lattice', (name) => {
  const lattice = LATTICES[name];

  test('the optimum, the three counts and the list are those of brute force', async () => {
    const longest = { square: 9, triangular: 6, cubic: 6, fcc: 5 }[name];
    const agrees = fc.property(anyProblem(lattice, 3, longest), (problem) => {
      const { energy, optima } = bruteForce(problem);
      const outcome = solveExactly(problem, { count: true });
      expect(outcome).toMatchObject({ energy, lowerBound: energy, solutions: countUnique(lattice, optima) });
      expect(score(lattice, outcome.best).energy).toBe(energy);
      const keys = (list: typeof optima) => list.map((one) => uniqueKey(lattice, one, 'rotation')).sort();
      if (outcome.listed) expect(keys(outcome.listed)).toEqual([...new Set(keys(optima))]);
    });
    await fc.assert(agrees, { numRuns: 25 });
  });

  test.each(['A', 'C'] as const)('stopped early on the longest chain, Plan %s gives a fold and a bound', (plan) => {
    const length = LIMITS.maxLength;
    const problem: Problem =
      plan === 'A' ? fold('HPHHP'.repeat(length / 5), name) : { plan, lattice: name, length, weight: 900 };
    const { best, energy, lowerBound, solutions } = solveExactly(problem, { count: true }, stopAfter(3));
    expect(answersProblem(problem, best)).toBe(true);
    expect(score(lattice, best).energy).toBe(energy);
    expect(lowerBound).toBeLessThan(energy);
    expect(solutions).toBeNull();
  });
});

test.each<[string, Problem, number, number]>([
  ['S1-1', instance('S1-1'), -9, 4],
  ['S1-2', instance('S1-2'), -9, 38],
  ['S1-3', instance('S1-3'), -8, 32],
  ['16 H', fold('H'.repeat(16)), -9, 138],
  ['10 H, triangular', fold('H'.repeat(10), 'triangular'), -10, 390],
  ['length 20, weight 10', coDesign(20, 10), -10, 122],
])('%s has its known optimum and number of solutions', (_, problem, energy, rotation) => {
  expect(solveExactly(problem, { count: true })).toMatchObject({ energy, lowerBound: energy, solutions: { rotation } });
});

test('ten beads have their known optima and counts at every weight', () => {
  const outcomes = [2, 3, 4, 5, 6, 7, 8, 9, 10].map((weight) => solveExactly(coDesign(10, weight), { count: true }));
  expect(outcomes.map(({ energy }) => energy)).toEqual([-1, -2, -4, -4, -4, -4, -4, -4, -4]);
  expect(outcomes.map(({ solutions }) => solutions?.rotation)).toEqual([4866, 984, 2, 52, 320, 860, 1154, 760, 196]);
});

test.each([
  [24, 10, -11],
  [25, 9, -10],
])('length %i at weight %i meets the parity bound', (length, weight, energy) => {
  expect(solveExactly(coDesign(length, weight))).toMatchObject({ energy, lowerBound: energy, boundName: 'parity' });
});

// Yang et al. 2023 publish 192 distinct folds of S1-4, mirror images counted as one.
test('S1-4 has as many optimal folds as have been published', () => {
  expect(solveExactly(instance('S1-4'), { count: true }).solutions?.mirror).toBe(192);
});

test.each(['S1-5', 'S2-2', 'fcc-H3', 'fcc-F90_1'])('%s is proven at its published optimum', (id) => {
  const energy = referenceNamed(id)!.bestKnownEnergy;
  expect(solveExactly(instance(id))).toMatchObject({ energy, lowerBound: energy });
});

test('counting at or below an energy takes in the better solutions too', () => {
  expect(countAtOrBelow(coDesign(10, 4), -3)?.rotation).toBe(238);
  expect(countAtOrBelow(coDesign(10, 4), -5)?.rotation).toBe(0);
});

test('at or below zero, every feasible fold is counted', () => {
  // Each fold has 4 or 24 orientations, except that the straight one has as many as there are directions.
  expect(countAtOrBelow(fold('HPPHPHHPPPH'), 0)?.rotation).toBe(44100 / 4);
  expect(countAtOrBelow(fold('HPPHPHHP', 'cubic'), 0)?.rotation).toBe((81390 - 6) / 24 + 1);
  expect(countAtOrBelow(fold('HPHHPH', 'fcc'), 0)?.rotation).toBe((152532 - 12) / 24 + 1);
});

test('a count that is stopped is absent, though the optimum stays proven', () => {
  const outcome = solveExactly(fold('HPPH' + 'P'.repeat(40)), { count: true }, stopAfter(5));
  expect(outcome).toMatchObject({ energy: -1, lowerBound: -1, solutions: null, listed: null });
  expect(outcome.solutionsAtLeast).toBeGreaterThan(1000);
  expect(countAtOrBelow(fold('P'.repeat(40)), 0, stopAfter(1))).toBeNull();
});
