import { describe, expect, test } from 'vitest';
import { takeCensus } from '#main/solvers/designing/census.ts';
import { findUniqueDesigns } from '#main/solvers/designing/unique-designs.ts';
import { solveExactly } from '#main/solvers/exact/exact.ts';
import { censusTotals, sequenceOfDesign } from '#shared/analyses/census.ts';
import { neutralNetwork } from '#shared/analyses/neutral-network.ts';
import { score } from '#shared/hp/energy.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { LATTICE_NAMES, type LatticeName } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold, mirroredFold } from '#shared/lattice/symmetry.ts';
import { feasibleFolds } from '#test/support/brute-force.ts';
import { PUBLISHED_CENSUS } from '#test/support/published-census.ts';

const census = (lattice: LatticeName, length: number) => takeCensus(lattice, length, () => undefined);
const designsOf = (lattice: LatticeName, fold: string, weight: number | null = null) =>
  findUniqueDesigns({ lattice, fold, weight, seed: 1, isShort: true }, () => false);
const bySequence = <One extends { sequence: string }>(list: One[]) =>
  list.toSorted((a, b) => a.sequence.localeCompare(b.sequence));

/** Every sequence on every fold. */
function plainDesigns(name: LatticeName, length: number) {
  const lattice = LATTICES[name];
  const folds = [
    ...new Set(
      feasibleFolds(lattice, length).map(
        (fold) => [canonicalFold(lattice, fold), mirroredFold(lattice, fold)].sort()[0],
      ),
    ),
  ];
  const pairs = folds.map((fold) => score(lattice, { sequence: 'H'.repeat(length), fold }).contacts);
  const designs = Array.from({ length: 2 ** length }, (_, bits) => sequenceOfDesign(bits, length)).flatMap(
    (sequence) => {
      const made = pairs.map((own) => own.filter(([a, b]) => sequence[a] === 'H' && sequence[b] === 'H').length);
      const [most, next] = made.toSorted((a, b) => b - a);
      return most > next ? { fold: folds[made.indexOf(most)], sequence, energy: -most, gap: most - next } : [];
    },
  );
  return { folds, designs };
}

test.each([10, 11, 12, 13, 14, 15, 16, 18])('the census of %i beads is the published one', (length) => {
  expect(censusTotals(length, census('square', length))).toEqual({
    sequences: 2 ** length,
    ...PUBLISHED_CENSUS[length],
  });
});

describe.each([
  ['square', 10],
  ['triangular', 5],
  ['triangular', 7],
  ['cubic', 8],
  ['fcc', 4],
  ['fcc', 5],
] as const)('on the %s lattice, at %i beads', (lattice, length) => {
  const { folds, designs } = plainDesigns(lattice, length);

  test('the census is that of brute force', () => {
    const found = census(lattice, length).folds.flatMap(({ fold, designs }) =>
      designs.map((one) => ({ fold, sequence: sequenceOfDesign(one, length) })),
    );
    expect(bySequence(found)).toEqual(bySequence(designs).map(({ fold, sequence }) => ({ fold, sequence })));
  });

  test("a fold's designs and their gaps are those of brute force, or it is proven to have none", () => {
    for (const fold of new Set([...designs.map((one) => one.fold), ...folds.filter((_, at) => at % 40 === 0)])) {
      const { designs: found, complete } = designsOf(lattice, fold);
      expect({ complete, found: bySequence(found).map((one) => ({ ...one, fold })) }).toEqual({
        complete: true,
        found: bySequence(designs).filter((one) => one.fold === fold),
      });
    }
  });
});

// The two share no code, and these lengths have designs on every lattice.
test.each(LATTICE_NAMES)(
  "on the %s lattice a fold's designs are those that the census gives it, at any weight and at one",
  (lattice) => {
    const length = { square: 16, triangular: 11, cubic: 12, fcc: 4 }[lattice];
    const { folds } = census(lattice, length);
    expect(folds.length).toBeGreaterThan(0);
    for (const { fold, designs } of [...folds.slice(0, 3), ...folds.slice(-3)]) {
      const expected = designs.map((one) => sequenceOfDesign(one, length)).sort();
      const weight = weightOf(expected[0]);
      const listed = (wanted: number | null) =>
        designsOf(lattice, mirroredFold(LATTICES[lattice], fold), wanted)
          .designs.map(({ sequence }) => sequence)
          .sort();
      expect(listed(null)).toEqual(expected);
      expect(listed(weight)).toEqual(expected.filter((one) => weightOf(one) === weight));
    }
  },
);

test('for a long fold, the list is partial and each design has that one ground state', () => {
  const fold = '20200110100101100202100211200';
  let pauses = 0;
  const { designs, complete } = findUniqueDesigns(
    { lattice: 'square', fold, weight: null, seed: 1, isShort: false },
    () => ++pauses > 400,
  );
  expect([complete, designs.length > 0]).toEqual([false, true]);
  for (const { sequence, energy } of designs.slice(0, 5)) {
    expect(score(LATTICES.square, { sequence, fold }).energy).toBe(energy);
    expect(solveExactly({ plan: 'A', lattice: 'square', sequence }, { count: true })).toMatchObject({
      energy,
      solutions: { mirror: 1 },
    });
  }
});

test('a neutral network joins the designs that differ in one bead', () => {
  expect(neutralNetwork(['HHPP', 'HHHP', 'PPPH', 'HHHH'])).toMatchObject({
    neighbours: [[1], [0, 3], [], [1]],
    groups: [[0, 1, 3], [2]],
  });
});
