// Reference values are SciPy 1.10's, unless a comment says how they were worked out.
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fewestInstancesFor, friedmanTest, meanRanks } from '#shared/statistics/friedman.ts';
import { performanceProfiles } from '#shared/statistics/profile.ts';
import { signTestP } from '#shared/statistics/sign-test.ts';

const SCORES = [
  [3, 1, 2, Infinity],
  [2, 2, 5, 9],
  [1, 4, Infinity, Infinity],
  [7, 3, 8, 9],
  [5, 5, 5, 6],
];

describe("Friedman's test", () => {
  it('shares ranks among ties, failures too, and corrects for them', () => {
    expect(meanRanks(SCORES)).toEqual([1.9, 1.5, 2.7, 3.9]);
    const test = friedmanTest(SCORES)!;
    expect(test).toMatchObject({ freedom: 3, method: 'exact' });
    expect(test.chiSquare).toBeCloseTo(11.454545454545453, 12);
    // By going through all 24⁵ orders in NumPy.
    expect(test.p).toBeCloseTo(0.002242476851851852, 14);
  });

  it('takes p from χ² where there are too many orders', () => {
    const scores = Array.from({ length: 12 }, (_, i) =>
      Array.from({ length: 7 }, (__, j) => ((i * j * j + 3 * i + j * (i % 3)) % 7) + (j >> 1)),
    );
    const test = friedmanTest(scores)!;
    expect(test).toMatchObject({ freedom: 6, method: 'chi-square', rough: false });
    expect(test.chiSquare).toBeCloseTo(21.413629160063365, 11);
    expect(test.p).toBeCloseTo(0.0015455902713163603, 9);
  });

  it('is unmoved by instances that tie everyone, and has nothing to say if all do', () => {
    expect(friedmanTest([...SCORES, [1, 1, 1, 1]])).toEqual(friedmanTest(SCORES));
    expect(
      friedmanTest([
        [1, 1],
        [Infinity, Infinity],
      ]),
    ).toBeNull();
  });

  it('is the sign test for two solvers', () => {
    const pairs = fc.array(fc.array(fc.nat(3), { minLength: 2, maxLength: 2 }), { maxLength: 30 });
    fc.assert(
      fc.property(pairs, (scores) => {
        const [wins, losses] = [scores.filter(([a, b]) => a < b).length, scores.filter(([a, b]) => a > b).length];
        expect(friedmanTest(scores)?.p ?? 1).toBeCloseTo(signTestP(wins, losses), 12);
      }),
      { seed: 1 },
    );
  });

  it.each([2, 3, 4])('knows how few instances can show a difference among %i solvers', (solvers) => {
    const agreed = (instances: number) => friedmanTest(Array(instances).fill([...Array(solvers).keys()]))!.p;
    const fewest = fewestInstancesFor(solvers, 0.05);
    expect([agreed(fewest - 1) < 0.05, agreed(fewest) < 0.05]).toEqual([false, true]);
  });
});

it.each([
  [6, 0, 0.03125],
  [3, 9, 0.14599609375],
  [4, 4, 1],
  [130, 95, 0.023197506839685394],
  [700, 620, 0.029636429325384857],
])('gives the sign test of %i wins and %i losses', (wins, losses, p) => {
  expect(signTestP(wins, losses)).toBeCloseTo(p, 10);
});

it('profiles each solver by its distance from the best, which a failure never comes within', () => {
  // By hand: the third solver's ratios are 2, 2.5, ∞, 8/3 and 1, and the first's differences are 2, 0, 0, 4 and 0.
  expect(performanceProfiles(SCORES, 'ratio')[2]).toEqual([
    [1, 0.2],
    [2, 0.4],
    [2.5, 0.6],
    [8 / 3, 0.8],
  ]);
  expect(performanceProfiles(SCORES, 'difference')[0]).toEqual([
    [0, 0.6],
    [2, 0.8],
    [4, 1],
  ]);
  expect(performanceProfiles([[1, Infinity]], 'ratio')).toEqual([[[1, 1]], []]);
});
