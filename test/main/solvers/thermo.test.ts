import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countFolds } from '#main/solvers/thermo/counting/count-folds.ts';
import { sampleFolds } from '#main/solvers/thermo/sampling/sample-folds.ts';
import { score } from '#shared/hp/energy.ts';
import { addSites, LATTICE_NAMES, siteKey, type LatticeName, type Site } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { countedDensity, estimatedDensity, logCountError, type Chain } from '#shared/thermo/density.ts';

const counted = (chain: Chain, parts = 1) =>
  countedDensity(Array.from({ length: parts }, (_, part) => countFolds(chain, part, parts, () => undefined)));
const sampled = (chain: Chain, moves: number, seed = 0) =>
  Array.from({ length: 20 }, (_, run) => sampleFolds(chain, 100 * seed + run, moves, () => 0));

/** Every chain in every orientation, scored from its sites. */
function plainDensity({ lattice: name, sequence }: Chain) {
  const { directions, toCartesian } = LATTICES[name];
  const levels: { count: number; squaredRadii: number }[] = [];
  function grow(sites: Site[]) {
    if (sites.length < sequence.length) {
      for (const next of directions.map((step) => addSites(sites.at(-1)!, step))) {
        if (sites.every((site) => siteKey(site) !== siteKey(next))) grow([...sites, next]);
      }
      return;
    }
    const places = sites.map(toCartesian);
    let [contacts, spread] = [0, 0];
    places.forEach((a, i) =>
      places.slice(0, i).forEach((b, j) => {
        const squared = (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
        spread += squared;
        if (squared < 1.1 && i > j + 1 && sequence[i] + sequence[j] === 'HH') contacts++;
      }),
    );
    const level = (levels[contacts] ??= { count: 0, squaredRadii: 0 });
    level.count++;
    level.squaredRadii += spread / sequence.length ** 2;
  }
  grow([[0, 0, 0]]);
  return levels;
}

// From a native count that shares no code with ours: test/bench/baselines/density.c.
// prettier-ignore
const NATIVE_COUNTS: [LatticeName, string, number[]][] = [
  ['square', 'H'.repeat(11), [12668, 14224, 9832, 4608, 2384, 384]],
  ['square', 'HPHPPHHPHPPHPHHPPHPH', [144392316, 126627736, 49893784, 11775896, 2071936, 308320, 41456, 4776, 384, 16]],
  ['cubic', 'HPHPHHPHPHHPPH', [467150070, 312691992, 118052520, 36120840, 8434536, 1349808, 162120, 12576, 48]],
  ['triangular', 'HPPHHPHPHHPH', [2860134, 5591712, 4874868, 2701908, 1123956, 370464, 110412, 29052, 5208, 1224]],
  ['fcc', 'HPHHPPHHH', [43504068, 57615312, 36109176, 16532952, 6924384, 3246816, 1243968, 414624, 101424, 4320]],
];

test.each(NATIVE_COUNTS)('on the %s lattice %s has its known counts, in parts too', (lattice, sequence, counts) => {
  expect(counted({ lattice, sequence }, 7).counts.filter(Boolean).map(Number)).toEqual(counts);
});

describe.each(LATTICE_NAMES)('on the %s lattice', (lattice) => {
  test('counts and radii are those of plain enumeration', async () => {
    const maxLength = { square: 9, triangular: 7, cubic: 7, fcc: 5 }[lattice];
    const agrees = fc.property(
      fc.string({ unit: fc.constantFrom('H', 'H', 'P'), minLength: 3, maxLength }),
      (sequence) => {
        const { counts, squaredRadii } = counted({ lattice, sequence });
        const plain = plainDensity({ lattice, sequence });
        expect(counts.map(Number)).toEqual(counts.map((_, level) => plain[level]?.count ?? 0));
        expect(plain.length).toBeLessThanOrEqual(counts.length);
        plain.forEach((level, at) => expect(squaredRadii[at]).toBeCloseTo(level.squaredRadii / level.count, 9));
      },
    );
    await fc.assert(agrees, { numRuns: 15 });
  });

  // A short chain is mostly ends, where a breach of detailed balance would lie, and its estimate is sharp.
  test('an estimate has no bias beyond its errors, in its counts or its radii', () => {
    const chain = { lattice, sequence: 'HHPHHPHH' };
    const [truth, runs] = [counted(chain), sampled(chain, 4e5)];
    const estimate = estimatedDensity(runs);
    truth.logCounts.forEach((logCount, level) => {
      if (logCount === -Infinity) return expect(estimate.density.logCounts[level]).toBe(-Infinity);
      expect(logCountError(estimate, level)).toBeLessThan(0.03);
      expect(Math.abs(estimate.density.logCounts[level] - logCount)).toBeLessThan(4 * logCountError(estimate, level));
      expect(estimate.density.squaredRadii[level] / truth.squaredRadii[level]).toBeCloseTo(1, 1);
      for (const fold of runs.flatMap(({ folds }) => folds[level] ?? []))
        expect(score(LATTICES[lattice], { ...chain, fold }).energy).toBe(0 - level);
    });
  });
});

test('the truth lies within two standard errors about nineteen times in twenty', () => {
  const chain: Chain = { lattice: 'square', sequence: 'HPHPPHHPHPPH' };
  const { logCounts } = counted(chain);
  const hits = Array.from({ length: 60 }, (_, seed) => estimatedDensity(sampled(chain, 3e4, seed))).flatMap(
    (estimate) =>
      logCounts.flatMap((one, level) =>
        one > -Infinity ? Math.abs(estimate.density.logCounts[level] - one) < 2 * logCountError(estimate, level) : [],
      ),
  );
  const share = hits.filter(Boolean).length / hits.length;
  expect([share > 0.88, share < 0.99]).toEqual([true, true]);
});

test('a run depends on its seed alone, and says when the clock has cut it', () => {
  const chain: Chain = { lattice: 'cubic', sequence: 'HPHPHHPHPHHPPH' };
  const first = sampleFolds(chain, 1, 1e5, () => 0);
  expect(sampleFolds({ lattice: 'fcc', sequence: 'HHHHH' }, 2, 1e6, () => 1).isCut).toBe(true);
  expect(sampleFolds(chain, 1, 1e5, () => 0)).toEqual({ ...first, isCut: false });
});
