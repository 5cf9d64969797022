import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { BEST_FOLDS, referenceNamed } from '#main/services/references.ts';
import { auto } from '#main/solvers/auto/auto.ts';
import { remc } from '#main/solvers/remc/remc.ts';
import { energyBound } from '#shared/hp/bounds.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold } from '#shared/lattice/symmetry.ts';
import { anyProblem } from '#test/support/arbitraries.ts';
import { randomSequence } from '#test/support/random-sequence.ts';
import { checkedRun, UNREACHABLE } from '#test/support/solver-runs.ts';

const run = (problem: Problem, target: number, maxProbes: number, seed = 1) =>
  checkedRun(problem, auto(problem), { seed, target, maxProbes });

test.each(['S1-5', 'S1-8', 'S2-1', 'S2-4', '3D58', 'fcc-F90_1', 'fcc-S2'])(
  'it reaches the published optimum of %s',
  (id) => {
    const { lattice, sequence, bestKnownEnergy } = referenceNamed(id)!;
    expect(run({ plan: 'A', lattice, sequence }, bestKnownEnergy, 2 ** 26).value).toBe(bestKnownEnergy);
  },
);

test.each([10, 14])('it folds the Z sequence of k = %i to its optimum, 1 - 2k', (k) => {
  const sequence = 'HP'.repeat(k) + 'PH'.repeat(k);
  expect(run({ plan: 'A', lattice: 'square', sequence }, 1 - 2 * k, 1e7).value).toBe(1 - 2 * k);
});

test('negotiation gives only true folds, and leaves the others a clean grid', () => {
  const problem: Problem = { plan: 'A', lattice: 'fcc', sequence: referenceNamed('fcc-F180_3')!.sequence };
  const search = auto(problem);
  const first = checkedRun(problem, search, { seed: 2, target: -378, maxProbes: 1e8 });
  expect(first.value).toBe(-378);
  checkedRun(problem, search, { seed: 3, target: UNREACHABLE, maxProbes: 5e5 });
  expect(checkedRun(problem, search, { seed: 2, target: -378, maxProbes: 1e8 })).toEqual(first);
});

test.each([
  ['long P tails', `${'P'.repeat(40)}${'HHP'.repeat(30)}${'P'.repeat(40)}`],
  ['long P loops', `${'HHHHHHH'.padEnd(25, 'P').repeat(8)}H`],
  ['no H that can be buried', 'HP'.repeat(60)],
  ['no P', 'H'.repeat(70)],
])('on fcc, a chain with %s gets true folds, and the same from a fresh solver', (_, sequence) => {
  const problem: Problem = { plan: 'A', lattice: 'fcc', sequence };
  const search = auto(problem);
  const request = { seed: 1, target: UNREACHABLE, maxProbes: 1e7 };
  checkedRun(problem, search, { ...request, seed: 2, maxProbes: 3e6 });
  expect(checkedRun(problem, search, request)).toEqual(checkedRun(problem, auto(problem), request));
});

test.each([
  [20, 10, -10],
  [24, 10, -11],
  [25, 9, -10],
])('it co-designs %i beads of weight %i to %i', (length, weight, optimum) => {
  expect(run({ plan: 'C', lattice: 'square', length, weight }, optimum, 1e7).value).toBe(optimum);
});

test('on the square lattice its first design for a fold is optimal', () => {
  const sequence = randomSequence(150, 1);
  const { fold } = run({ plan: 'A', lattice: 'square', sequence }, UNREACHABLE, 1e5);
  const problem: Problem = { plan: 'B', lattice: 'square', fold, weight: 60 };
  expect(run(problem, UNREACHABLE, 1).value).toBe(energyBound(problem).energy);
});

test.each(LATTICE_NAMES)('on the %s lattice it beats replica exchange on a long chain, probe for probe', (lattice) => {
  const problem: Problem = { plan: 'A', lattice, sequence: randomSequence(200, 4) };
  const baseline = checkedRun(problem, remc(problem), { seed: 1, target: UNREACHABLE, maxProbes: 1e6 });
  expect(run(problem, UNREACHABLE, 1e6).value).toBeLessThan(baseline.value);
});

test.each(['square', 'cubic'] as const)(
  'on the %s lattice it closes a long loop and finds room for long tails',
  (lattice) => {
    const sequence = `${'P'.repeat(150)}HPPH${'P'.repeat(100)}HPPH${'P'.repeat(150)}`;
    expect(run({ plan: 'A', lattice, sequence }, -4, 2e7).value).toBe(-4);
  },
);

test('the target says when a run stops, and nothing else', async () => {
  const onAnyLattice = fc.oneof(...LATTICE_NAMES.map((name) => anyProblem(LATTICES[name], 20, 50)));
  const property = fc.property(onAnyLattice, fc.nat(), (problem, seed) => {
    const endless = run(problem, UNREACHABLE, 2e5, seed);
    const { fold, sequence, improvements } = endless;
    expect(run(problem, endless.value, Infinity, seed)).toMatchObject({ fold, sequence, improvements });
  });
  await fc.assert(property, { numRuns: 20 });
});

// If this fails, the solver has changed: raise its revision, and write the file again with the records benchmark.
test('the quickly found best folds come again from their seeds, at their probes', () => {
  const quick = BEST_FOLDS.filter(({ probes }) => probes < 2e6);
  expect(quick.length).toBeGreaterThan(20);
  for (const { lattice, sequence, fold, energy, seed, probes } of quick) {
    const outcome = run({ plan: 'A', lattice, sequence }, energy, probes, seed);
    expect([canonicalFold(LATTICES[lattice], outcome.fold), outcome.probes]).toEqual([fold, probes]);
  }
});
