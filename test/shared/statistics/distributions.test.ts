import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ecdf } from '#shared/statistics/ecdf.ts';
import { splitEfforts } from '#shared/statistics/efforts.ts';
import { histogram } from '#shared/statistics/histogram.ts';
import { boxSummary } from '#shared/statistics/quantiles.ts';

describe('a box summary', () => {
  it("has NumPy's quantiles", () => {
    const box = boxSummary(splitEfforts([3, 1, 4, 1, 5, 9, 2, 6, 5, 35]))!;
    expect(Object.values(box)).toEqual([1, 2.25, 4.5, 5.75, 35].map((value) => ({ value, atLeast: false })));
  });

  it('marks every quantile that a censored run bears on', () => {
    const box = boxSummary(splitEfforts([1, 2, 9, 5, 7], (run) => run !== 3))!;
    expect(
      Object.values(box)
        .map(({ value, atLeast }) => `${atLeast ? '≥' : ''}${value}`)
        .join(' '),
    ).toBe('1 2 ≥5 ≥7 ≥9');
  });
});

describe('the ECDF', () => {
  it('keeps censored runs in the denominator', () => {
    expect(ecdf(splitEfforts([8, 2, 50, 2, 50], (run) => run !== 2 && run !== 4))).toEqual([
      [2, 0.4],
      [8, 0.6],
    ]);
    expect(ecdf(splitEfforts([3]))).toEqual([[3, 1]]);
  });

  it('is thinned to exact points, the first and last among them', () => {
    const points = ecdf(splitEfforts(Array.from({ length: 1001 }, (_, i) => i + 1)), 3);
    expect(points).toEqual([1, 501, 1001].map((effort) => [effort, effort / 1001]));
  });
});

describe('a histogram', () => {
  it('has round edges, and counts censored runs apart', () => {
    expect(
      histogram(
        splitEfforts([3, 10, 19, 20], (run) => run < 3),
        'linear',
        2,
      ),
    ).toEqual([
      { from: 0, to: 10, hits: 1, censored: 0 },
      { from: 10, to: 20, hits: 2, censored: 0 },
      { from: 20, to: 30, hits: 0, censored: 1 },
    ]);
  });

  it('gives zero a bin of its own on the log scale', () => {
    const bins = histogram(splitEfforts([0, 1, 9, 10, 100]), 'log', 2);
    expect(bins.map(({ from, hits }) => [from, hits])).toEqual([
      [0, 1],
      [1, 2],
      [10, 1],
      [100, 1],
    ]);
  });

  it('puts every value in the one bin that holds it', async () => {
    const values = fc.array(fc.oneof(fc.nat(20), fc.nat(1e9)), { minLength: 1, maxLength: 30 });
    const scale = fc.constantFrom('linear' as const, 'log' as const);
    const property = fc.property(values, fc.constantFrom(1, 1e-6), scale, (whole, unit, scale) => {
      const spent = whole.map((value) => value * unit);
      const bins = histogram(splitEfforts(spent), scale);
      expect(bins.length).toBeLessThanOrEqual(45);
      expect(bins.reduce((sum, { hits }) => sum + hits, 0)).toBe(spent.length);
      for (const { from, to, hits } of bins) expect(hits).toBe(spent.filter((v) => v >= from && v < to).length);
    });
    await fc.assert(property, { seed: 1 });
  });
});
