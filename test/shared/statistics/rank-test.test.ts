import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '#shared/random.ts';
import { splitEfforts, type Efforts } from '#shared/statistics/efforts.ts';
import { effectSize, holmAdjusted, rankTest } from '#shared/statistics/rank-test.ts';

const series = (count: number, value: (i: number) => number) => Array.from({ length: count }, (_, i) => value(i));
const budgeted = (needed: number[], budget: number): Efforts =>
  splitEfforts(
    needed.map((effort) => Math.min(effort, budget)),
    (run) => needed[run] <= budget,
  );

function countPairs(first: number[], second: number[]): number {
  return first.flatMap((a) => second.map((b) => (a < b ? 1 : a === b ? 0.5 : 0))).reduce<number>((x, y) => x + y, 0);
}

/** Tries every way of dealing the values into two samples of these sizes. */
function enumeratedP(first: number[], second: number[]): number {
  const all = [...first, ...second];
  const distance = (a: number[], b: number[]) => Math.abs(countPairs(a, b) - (a.length * b.length) / 2);
  const deals = series(2 ** all.length, (mask) => mask)
    .map((mask) => [all.filter((_, i) => (mask >> i) & 1), all.filter((_, i) => !((mask >> i) & 1))])
    .filter(([a]) => a.length === first.length);
  return deals.filter(([a, b]) => distance(a, b) >= distance(first, second)).length / deals.length;
}

describe('the rank test', () => {
  // The expected values are from SciPy 1.17: stats.mannwhitneyu(second, first, method=...).
  it('agrees with SciPy on samples with many ties', () => {
    const first = splitEfforts(series(80, (i) => Math.floor(((i * 37) % 101) / 3)));
    const second = splitEfforts(series(70, (i) => Math.floor(((i * 53) % 127) / 3) + 2));
    const result = rankTest(first, second)!;
    expect(result).toMatchObject({ u: 3556.5, effect: 3556.5 / 5600, method: 'normal', rough: false, horizon: null });
    expect(result.p).toBeCloseTo(0.004384703290385162, 14);
  });

  it('agrees with SciPy far out in the tail', () => {
    const result = rankTest(splitEfforts(series(200, (i) => i)), splitEfforts(series(200, (i) => i + 44.5)))!;
    expect(result.p / 7.848775848632906e-12).toBeCloseTo(1, 4);
  });

  it("agrees with SciPy's exact distribution", () => {
    const result = rankTest(splitEfforts(series(25, (i) => 2 * i)), splitEfforts(series(20, (i) => 3 * i + 14.5)))!;
    expect(result).toMatchObject({ u: 392, method: 'exact' });
    expect(result.p).toBeCloseTo(0.0008752045602721683, 14);
  });

  it('agrees with enumeration on small samples with ties and censored runs', async () => {
    const sample = fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 5 });
    const property = fc.property(sample, sample, fc.integer({ min: 1, max: 8 }), (first, second, budget) => {
      const [a, b] = [first, second].map((needed) => needed.map((effort) => Math.min(effort, budget + 1)));
      const result = rankTest(budgeted(first, budget), budgeted(second, budget))!;
      expect(result.u).toBe(countPairs(a, b));
      expect(result.p).toBeCloseTo(enumeratedP(a, b), 12);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('finds no difference between the same runs under different budgets', () => {
    const needed = series(300, (i) => i + 1);
    expect(rankTest(budgeted(needed, 50), budgeted(needed, 250))).toMatchObject({
      effect: 0.5,
      p: 1,
      horizon: 50,
      hitsPastHorizon: 200,
    });
  });

  it('raises a false alarm one time in twenty when equal searches are cut off at different, scattered efforts', () => {
    const random = new Random(3);
    const sample = (runs: number, budget: number): Efforts => {
      const needed = series(runs, () => -Math.log(1 - random.fraction()));
      const spent = needed.map((effort) => Math.min(effort, budget * (1 + random.fraction())));
      return splitEfforts(spent, (run) => spent[run] === needed[run]);
    };
    const alarms = series(2000, () => rankTest(sample(100, 0.6), sample(60, 3))!.p).filter((p) => p < 0.05);
    // 100 are expected, with a standard deviation of 10.
    expect(Math.abs(alarms.length - 100)).toBeLessThan(30);
  });

  it('stays exact for large samples with few hits', () => {
    const none = series(1000, () => 99);
    const result = rankTest(budgeted([1, 2, 3, ...none.slice(3)], 10), budgeted(none, 10))!;
    // All three hits fall in one sample or all in the other.
    expect(result.p).toBeCloseTo(2 * (1000 / 2000) * (999 / 1999) * (998 / 1998), 12);
  });

  it('gives p = 1 when every run is tied, and nothing for an empty sample', () => {
    const same = splitEfforts(series(500, () => 4));
    expect(rankTest(same, same)).toMatchObject({ p: 1, effect: 0.5, rough: false });
    expect(rankTest(same, splitEfforts([]))).toBeNull();
  });

  it('says when it approximates on too few runs', () => {
    expect(rankTest(splitEfforts([1, 2, 3]), splitEfforts(series(5000, (i) => i)))).toMatchObject({ rough: true });
  });
});

it('names the size of an effect alike in both directions', () => {
  expect([0.5, 0.58, 0.35, 0.2].map(effectSize)).toEqual(['negligible', 'small', 'medium', 'large']);
});

it("corrects for several tests by Holm's steps, as worked by hand", () => {
  // In rising order: 5 × 1/128, 4 × 1/32, 3 × 5/128 raised to the one before, 2 × 3/4 capped, and 1 × 7/8 raised.
  expect(holmAdjusted([5 / 128, 3 / 4, 1 / 128, 1 / 32, 7 / 8])).toEqual([1 / 8, 1, 5 / 128, 1 / 8, 1]);
});
