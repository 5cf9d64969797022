import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SOLVERS } from '#main/solvers/registry.ts';
import { score } from '#shared/hp/energy.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { SOLVER_NAMES } from '#shared/hp/solver-catalogue.ts';
import { straightFold } from '#shared/lattice/fold.ts';
import { LATTICE_NAMES, type LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { LIMITS } from '#shared/limits.ts';
import { isWalk } from '#shared/walk/rules.ts';
import { anyProblem } from '#test/support/arbitraries.ts';
import { bruteForce } from '#test/support/brute-force.ts';
import { randomSequence } from '#test/support/random-sequence.ts';
import { checkedRun, UNREACHABLE } from '#test/support/solver-runs.ts';

const HEURISTICS = SOLVER_NAMES.filter((name) => !isWalk(name));
const BRUTE_FORCE_LENGTH = { square: 9, triangular: 7, cubic: 7, fcc: 5 };
const anySeed = fc.integer({ min: 0, max: LIMITS.maxSeed });

test.each(LATTICE_NAMES)('on the %s lattice every heuristic reaches brute force’s optimum', async (lattice) => {
  const length = BRUTE_FORCE_LENGTH[lattice];
  const property = fc.property(anyProblem(LATTICES[lattice], length - 2, length), anySeed, (problem, seed) => {
    const { energy } = bruteForce(problem);
    for (const name of HEURISTICS) {
      expect(checkedRun(problem, SOLVERS[name](problem), { seed, target: energy, maxProbes: 1e6 }).value).toBe(energy);
    }
  });
  await fc.assert(property, { numRuns: 15 });
});

function extremeProblems(lattice: LatticeName, length: number): Problem[] {
  const middle = 'P'.repeat(length - 2);
  const sequences = ['H'.repeat(length), `P${middle}P`, `H${middle}P`, `H${middle}H`, randomSequence(length, 1)];
  return [
    ...sequences.map((sequence): Problem => ({ plan: 'A', lattice, sequence })),
    ...[0, 1, length - 1, length].flatMap((weight): Problem[] => [
      { plan: 'B', lattice, fold: straightFold(length), weight },
      { plan: 'C', lattice, length, weight },
    ]),
  ];
}

describe.each(HEURISTICS)('%s', (name) => {
  const solver = SOLVERS[name];

  test.each(LATTICE_NAMES)(
    'on the %s lattice a run depends on its seed alone, and more budget extends it',
    async (lattice) => {
      const budgets = fc.integer({ min: 1, max: 30_000 });
      const property = fc.property(
        anyProblem(LATTICES[lattice], 3, 40),
        anySeed,
        budgets,
        (problem, seed, maxProbes) => {
          const request = { seed, target: UNREACHABLE, maxProbes };
          const fresh = checkedRun(problem, solver(problem), request);
          const used = solver(problem);
          const longer = checkedRun(problem, used, { ...request, maxProbes: maxProbes + 20_000 });
          expect(longer.improvements.filter(([probe]) => probe <= maxProbes)).toEqual(fresh.improvements);
          checkedRun(problem, used, { ...request, seed: 7 });
          expect(checkedRun(problem, used, request)).toEqual(fresh);
        },
      );
      await fc.assert(property, { numRuns: 10 });
    },
  );

  test.each(LATTICE_NAMES)('on the %s lattice it copes with three beads, with no H and with no P', (lattice) => {
    for (const problem of extremeProblems(lattice, LIMITS.minLength)) {
      const search = solver(problem);
      for (const maxProbes of [1, 2, 3000]) checkedRun(problem, search, { seed: 1, target: UNREACHABLE, maxProbes });
    }
  });

  test.each(['square', 'fcc'] as const)('on the %s lattice it copes with the longest chain', (lattice) => {
    const length = LIMITS.maxLength;
    const problems: Problem[] = [
      { plan: 'A', lattice, sequence: randomSequence(length, 2) },
      { plan: 'A', lattice, sequence: `HH${'P'.repeat(length - 4)}HH` },
      { plan: 'B', lattice, fold: straightFold(length), weight: 20 },
      { plan: 'C', lattice, length, weight: length - 1 },
    ];
    for (const problem of problems)
      checkedRun(problem, solver(problem), { seed: 1, target: UNREACHABLE, maxProbes: 5e5 });
  });

  test('with no limit on probes it asks often whether to stop, and shows its best as it goes', () => {
    const problem: Problem = { plan: 'A', lattice: 'cubic', sequence: randomSequence(80, 3) };
    let [asked, reported] = [0, 1];
    const outcome = solver(problem)(
      { seed: 1, target: UNREACHABLE, maxProbes: Infinity },
      {
        improved: (_, energy) => void (reported = energy),
        mustStop(best) {
          expect(score(LATTICES.cubic, best()!).energy).toBe(reported);
          return ++asked === 10;
        },
      },
    );
    expect(outcome).toMatchObject({ stop: 'seconds', value: reported });
    expect(outcome.probes).toBeLessThan(400_000);
  });
});
