import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import instances from '#resources/instances.json' with { type: 'json' };
import { energyBound, stoppingBound } from '#shared/hp/bounds.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { latticeNamed, LATTICES } from '#shared/lattice/lattices.ts';
import { mostAdjacentPairs, STACKS } from '#shared/lattice/packing.ts';
import { anyProblem, feasibleCoordinate } from '#test/support/arbitraries.ts';
import { bruteForce } from '#test/support/brute-force.ts';

const LONGEST = { square: 9, triangular: 7, cubic: 7, fcc: 5 };
const boundOf = ({ lattice, sequence }: { lattice: string; sequence: string }) =>
  energyBound({ plan: 'A', lattice: latticeNamed(lattice), sequence });

describe.each(LATTICE_NAMES)('on the %s lattice', (lattice) => {
  test('no bound cuts off an optimum', async () => {
    const sound = fc.property(anyProblem(LATTICES[lattice], 3, LONGEST[lattice]), (problem) => {
      expect(energyBound(problem).energy).toBeLessThanOrEqual(bruteForce(problem).energy);
    });
    await fc.assert(sound, { numRuns: 40 });
  });

  test('the bound for designing a short fold is the optimum', async () => {
    const exact = fc.property(feasibleCoordinate(LATTICES[lattice], 8, 14), fc.nat(8), ({ fold }, weight) => {
      const problem = { plan: 'B', lattice, fold, weight } as const;
      expect(energyBound(problem).energy).toBe(bruteForce(problem).energy);
    });
    await fc.assert(exact, { numRuns: 40 });
  });
});

test.each(['square', 'triangular', 'cubic'] as const)('the %s formula agrees with stacking layers', (lattice) => {
  for (let sites = 0; sites <= 128; sites++) {
    expect(mostAdjacentPairs(lattice, sites)).toBe(STACKS[lattice].above(0, sites));
  }
});

test('the fcc bound leaves room for balls of every size', () => {
  const range = Array.from({ length: 19 }, (_, index) => index - 9);
  const sites = range.flatMap((x) => range.flatMap((y) => range.map((z) => [x, y, z])));
  for (const centre of [0, 1]) {
    const ball = sites
      .filter(([x, y, z]) => (x + y + z) % 2 === 0)
      .sort((a, b) => Math.hypot(a[0] - centre, a[1], a[2]) - Math.hypot(b[0] - centre, b[1], b[2]));
    const taken = new Set<string>();
    let pairs = 0;
    for (const site of ball.slice(0, 2000)) {
      pairs += LATTICES.fcc.directions.filter((step) => taken.has(step.map((d, at) => d + site[at]).join())).length;
      taken.add(site.join());
      expect(mostAdjacentPairs('fcc', taken.size)).toBeGreaterThanOrEqual(pairs);
    }
  }
});

test('no bound cuts off a published energy, and four records meet the perimeter bound', () => {
  for (const instance of instances) expect(boundOf(instance).energy).toBeLessThanOrEqual(instance.bestKnownEnergy);
  for (const instance of instances.filter(({ id }) => ['S1-3', 'S1-4', 'S1-5', 'S1-9'].includes(id))) {
    expect(boundOf(instance).energy).toBe(instance.bestKnownEnergy);
  }
});

test("the paper's best co-designs at 24 and 25 beads meet the parity bound", () => {
  expect(energyBound({ plan: 'C', lattice: 'square', length: 24, weight: 10 })).toEqual({
    energy: -11,
    name: 'parity',
  });
  expect(energyBound({ plan: 'C', lattice: 'square', length: 25, weight: 9 })).toEqual({ energy: -10, name: 'parity' });
});

test('on fcc a run stops where it did in the first release, though the bound is stronger', () => {
  const { sequence } = instances.find(({ id }) => id === 'fcc-F90_1');
  const problem = { plan: 'A', lattice: 'fcc', sequence } as const;
  expect([stoppingBound(problem).energy, energyBound(problem).energy]).toEqual([-176, -168]);
});
