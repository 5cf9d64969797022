import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { referenceNamed } from '#main/services/references.ts';
import { SOLVERS } from '#main/solvers/registry.ts';
import { saw } from '#main/solvers/saw/saw.ts';
import { UNMONITORED } from '#main/solvers/solver.ts';
import { score } from '#shared/hp/energy.ts';
import { answersProblem, type Problem } from '#shared/hp/problem.ts';
import type { Improvement } from '#shared/hp/run.ts';
import { countUnique } from '#shared/hp/uniqueness.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { seedOfRun } from '#shared/random.ts';
import { anyProblem } from '#test/support/arbitraries.ts';
import { bruteForce } from '#test/support/brute-force.ts';

const lattice = 'square';
const reference = (id: string): Problem => ({ plan: 'A', lattice, sequence: referenceNamed(id)!.sequence });
const onAnyLattice = (minLength: number, maxLength: number) =>
  fc.oneof(...LATTICE_NAMES.map((name) => anyProblem(LATTICES[name], minLength, maxLength)));

// The means are plain-saw.c's, and the counts come from exhaustive enumeration.
test.each<[string, Problem, number, number, number]>([
  ['Table 1, Plan A', { plan: 'A', lattice, sequence: 'HPPHPPHPPH' }, -4, 40.1, 2],
  ['Table 1, Plan B', { plan: 'B', lattice, fold: '211011011', weight: 4 }, -4, 5.3, 1],
  ['Table 1, Plan C', { plan: 'C', lattice, length: 10, weight: 4 }, -4, 787, 2],
  ['Table 2, S1-1', reference('S1-1'), -9, 3295, 4],
  ['Table 2, S1-2', reference('S1-2'), -9, 1503, 38],
  ['Table 2, S1-3', reference('S1-3'), -8, 18785, 32],
])(
  "%s: 1,000 runs are as long as the baseline's, and find no more solutions than exist",
  (_, problem, target, mean, exist) => {
    const search = saw(problem);
    const runs = Array.from({ length: 1000 }, (_, run) =>
      search({ seed: seedOfRun(1, run), target, maxProbes: 2 ** 24 }, UNMONITORED),
    );
    const ourMean = runs.reduce((sum, { walkLength }) => sum + walkLength, 0) / runs.length;

    expect(runs.filter((run) => run.stop !== 'target' || score(LATTICES.square, run).energy !== target)).toEqual([]);
    expect(Math.abs(ourMean / mean - 1)).toBeLessThan(0.25);
    expect(countUnique(LATTICES.square, runs).rotation).toBeLessThanOrEqual(exist);
  },
);

test('On every lattice and plan, a run reaches the optimum that brute force finds', async () => {
  await fc.assert(
    fc.property(onAnyLattice(3, 5), fc.nat(), (problem, seed) => {
      const target = bruteForce(problem).energy;
      expect(saw(problem)({ seed, target, maxProbes: 2 ** 20 }, UNMONITORED)).toMatchObject({
        stop: 'target',
        value: target,
      });
    }),
    { numRuns: 40 },
  );
});

test('A censored run ends with a true value, the exact weight, and improvements that lead to it', async () => {
  await fc.assert(
    fc.property(onAnyLattice(3, 90), fc.nat(), (problem, seed) => {
      const improvements: Improvement[] = [];
      const monitor = {
        ...UNMONITORED,
        improved: (...improvement: Improvement) => void improvements.push(improvement),
      };
      const run = saw(problem)({ seed, target: -1000, maxProbes: 5000 }, monitor);
      const energies = improvements.map(([, energy]) => energy);

      expect(run.stop).toBe('probes');
      expect(answersProblem(problem, run)).toBe(true);
      expect(run.value).toBe(score(LATTICES[problem.lattice], run).value);
      expect(energies.at(-1)).toBe(run.value > 0 ? undefined : run.value);
      expect(energies).toEqual([...new Set(energies)].sort((a, b) => b - a));
    }),
  );
});

test('A problem with no neighbour at all spends its budget on restarts', () => {
  const run = saw({ plan: 'B', lattice, fold: '22', weight: 0 })({ seed: 1, target: -1, maxProbes: 100 }, UNMONITORED);
  expect(run).toEqual({
    sequence: 'PPP',
    fold: '22',
    stop: 'probes',
    value: 0,
    walkLength: 99,
    probes: 100,
    restarts: 99,
  });
});

test('A run stopped by the clock is the run that its probe count would have given as a budget', () => {
  const search = saw(reference('S1-5'));
  let asked = 0;
  const timed = search(
    { seed: 5, target: -99, maxProbes: Infinity },
    { ...UNMONITORED, mustStop: () => ++asked === 3 },
  );
  saw(reference('S1-1'))({ seed: 1, target: -9, maxProbes: 1000 }, UNMONITORED);

  expect(timed.stop).toBe('seconds');
  expect(search({ seed: 5, target: -99, maxProbes: timed.probes }, UNMONITORED)).toEqual({ ...timed, stop: 'probes' });
});

// Stored runs replay from their seeds. If one of these must change, so must saw's revision in the solver catalogue.
test.each([
  ['square', 'HPPHPHHPHPPH', '21101101211', 2486, 50_014],
  ['triangular', 'HPHHPHPHPHPP', '21340102033', 2479, 50_017],
  ['cubic', 'PHPPHHPHHPHP', '20331003301', 2260, 50_023],
  ['fcc', 'PHPPHPHHPHPH', '2A003804A09', 2299, 50_021],
] as const)('On the %s lattice a seed gives the run that it always has', (name, sequence, fold, walkLength, probes) => {
  const search = saw({ plan: 'C', lattice: name, length: 12, weight: 6 });
  expect(search({ seed: 2014, target: -99, maxProbes: 50_000 }, UNMONITORED)).toMatchObject({
    sequence,
    fold,
    walkLength,
    probes,
  });
});

test('On every lattice and plan, a seed gives the run that version 1.0.0 recorded', () => {
  const lines = readFileSync(new URL('../../../fixtures/saw-runs.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  expect(lines).toHaveLength(24);
  for (const { problem, seed, outcome } of lines.map((line) => JSON.parse(line)))
    expect(saw(problem)({ seed, target: -999, maxProbes: 20_000 }, UNMONITORED)).toEqual(outcome);
});

// These are the reference walk's, and are promised in the same way.
test.each([
  ['saw-2014', 'square', 'HPHPPHPPHHPH', '20100100211', 509, 10010],
  ['saw-2014', 'triangular', 'HPHPHPHPHPHP', '21214101214', 448, 10016],
  ['saw-2014', 'cubic', 'HHPPHPHPHPPH', '20114101211', 473, 10004],
  ['saw-2014', 'fcc', 'HHPHPPPHPHHP', '26716002750', 456, 10001],
  ['saw-2014-04231', 'triangular', 'HPPHPHHHPPPH', '23141203123', 489, 10014],
] as const)('A seed of %s on the %s lattice keeps its run', (solver, name, sequence, fold, walkLength, probes) => {
  const search = SOLVERS[solver]({ plan: 'C', lattice: name, length: 12, weight: 6 });
  const run = search({ seed: 2014, target: -99, maxProbes: 10_000 }, UNMONITORED);
  expect(run).toMatchObject({ sequence, fold, walkLength, probes });
});

test('A run that outlasts its marks has the counts that the reference walk gave for it', () => {
  const run = saw(reference('S1-1'))({ seed: 3, target: -99, maxProbes: 1_550_000 }, UNMONITORED);
  expect(run).toMatchObject({ walkLength: 69_232, probes: 1_550_022, restarts: 1 });
});
