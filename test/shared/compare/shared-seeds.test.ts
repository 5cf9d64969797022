import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { countSharedSeeds } from '#shared/compare/shared-seeds.ts';
import { LIMITS } from '#shared/limits.ts';
import { seedOfRun } from '#shared/random.ts';

it('counts the seeds that two experiments share as listing them does', async () => {
  const seedsOf = ({ seed, runs }: { seed: number; runs: number }) =>
    Array.from({ length: runs }, (_, run) => seedOfRun(seed, run));
  const small = fc.nat(30);
  const property = fc.property(
    fc.integer({ min: 0, max: LIMITS.maxSeed - 1 }),
    small,
    small,
    small,
    small,
    fc.nat(1),
    (base, from, otherFrom, runs, otherRuns, shift) => {
      const [first, second] = [
        { seed: seedOfRun(base, from), runs },
        { seed: seedOfRun(base + shift, otherFrom), runs: otherRuns },
      ];
      expect(countSharedSeeds(first, second)).toBe(
        seedsOf(first).filter((seed) => seedsOf(second).includes(seed)).length,
      );
    },
  );
  await fc.assert(property, { seed: 1 });
});
