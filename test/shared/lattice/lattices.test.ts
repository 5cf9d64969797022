import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { directionsOf, foldOfDirections, foldOfSites, sitesOf } from '#shared/lattice/fold.ts';
import { latticeNamed, LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold, mirroredFold, reversedFold } from '#shared/lattice/symmetry.ts';
import { anyCoordinate } from '#test/support/arbitraries.ts';
import { feasibleFolds } from '#test/support/brute-force.ts';

const KNOWN_COUNTS = {
  square: [4, 12, 36, 100, 284, 780, 2172, 5916, 16268, 44100],
  triangular: [6, 30, 138, 618, 2730, 11946, 51882],
  cubic: [6, 30, 150, 726, 3534, 16926, 81390],
  fcc: [12, 132, 1404, 14700, 152532],
};

describe.each(Object.values(LATTICES))('the $name lattice', (lattice) => {
  const folds = anyCoordinate(lattice, 3, 30).map(({ fold }) => fold);

  test('has the known numbers of feasible folds', () => {
    const known = KNOWN_COUNTS[lattice.name];
    expect(known.map((_, k) => feasibleFolds(lattice, k + 2).length * lattice.directions.length)).toEqual(known);
  });

  test('has bonds of length 1 in ordinary space', () => {
    for (const step of lattice.directions) expect(Math.hypot(...lattice.toCartesian(step))).toBeCloseTo(1);
  });

  test('reads a fold back from its sites', async () => {
    await fc.assert(fc.property(folds, (fold) => void expect(foldOfSites(lattice, sitesOf(lattice, fold))).toBe(fold)));
  });

  test('gives every rotation one spelling, every reflection another, and all the same box', async () => {
    await fc.assert(
      fc.property(folds, (fold) => {
        const moved = (symmetry) =>
          foldOfDirections(
            lattice,
            directionsOf(lattice, fold).map((d) => symmetry[d]),
          );
        const spellings = (group) => [...new Set(group.map((symmetry) => canonicalFold(lattice, moved(symmetry))))];
        expect(spellings(lattice.rotations)).toEqual([canonicalFold(lattice, fold)]);
        expect(spellings(lattice.reflections)).toEqual([mirroredFold(lattice, fold)]);
        expect(reversedFold(lattice, reversedFold(lattice, fold))).toBe(canonicalFold(lattice, fold));
        const box = (digits) => lattice.boxSize(sitesOf(lattice, digits));
        expect([box(mirroredFold(lattice, fold)), box(reversedFold(lattice, fold))]).toEqual([box(fold), box(fold)]);
      }),
    );
  });
});

test('the paper’s "hexagonal" names the triangular lattice', () => {
  expect(latticeNamed('Hexagonal')).toBe('triangular');
  expect(() => latticeNamed('diamond')).toThrow('"diamond" is not a lattice');
});
