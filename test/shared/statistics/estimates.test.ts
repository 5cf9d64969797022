import { describe, expect, it } from 'vitest';
import { Random } from '#shared/random.ts';
import { expectedRunTime } from '#shared/statistics/bootstrap.ts';
import { splitEfforts } from '#shared/statistics/efforts.ts';
import { fitGrowth } from '#shared/statistics/growth.ts';

const meanWithInterval = (values: ArrayLike<number>) => expectedRunTime(splitEfforts(values));

describe('expected run time', () => {
  const spent = Array.from({ length: 120 }, (_, i) => Math.min(((i * i * 7) % 997) + 1, 800));
  const efforts = splitEfforts(spent, (run) => spent[run] < 800);

  it('is all effort over hits, and has no upper limit when a resample may hold no hit', () => {
    expect(expectedRunTime(splitEfforts([10, 100, 30, 100], (run) => run % 2 === 0))).toEqual({
      value: 120,
      interval: { low: 20, high: null },
      batched: false,
      rough: true,
    });
  });

  it("has SciPy's interval, within the noise of resampling", () => {
    // SciPy 1.17: stats.bootstrap(paired=True, method='percentile', n_resamples=100000).
    const { value, interval } = expectedRunTime(efforts)!;
    expect(value).toBeCloseTo(554.5151515151515, 10);
    expect(Math.abs(interval!.low - 470.1)).toBeLessThan(7);
    expect(Math.abs(interval!.high! - 655.9)).toBeLessThan(9);
  });

  it('depends on the seed and on nothing else', () => {
    expect(meanWithInterval(spent.toReversed())).toEqual(meanWithInterval(spent));
    expect(expectedRunTime(efforts, 2)).not.toEqual(expectedRunTime(efforts, 3));
  });

  it('gives nothing without a hit, and no interval for one run', () => {
    expect(expectedRunTime(splitEfforts([5, 5], () => false))).toBeNull();
    expect(meanWithInterval([7])).toMatchObject({ value: 7, interval: null });
  });

  it.each([1500, 100_000])('keeps the width that theory gives when %i runs are batched', (runs) => {
    const random = new Random(5);
    const values = Float64Array.from({ length: runs }, () => -Math.log(1 - random.fraction()));
    const { interval, batched } = meanWithInterval(values)!;
    expect(batched).toBe(true);
    // An exponential of mean 1 has a standard deviation of 1.
    const ratio = (interval!.high! - interval!.low) / ((2 * 1.96) / Math.sqrt(runs));
    expect(Math.abs(ratio - 1)).toBeLessThan(0.1);
  });
});

describe('the growth fit', () => {
  const fit = (lengths: number[], costs: number[]) =>
    fitGrowth(lengths.map((length, i) => ({ length, cost: costs[i] })));

  it('agrees with SciPy', () => {
    // SciPy 1.17: stats.linregress on the log of cost, with stats.t.ppf(0.975, 4).
    const { rate, coefficient, interval, rSquared } = fit([16, 17, 20, 21, 24, 25], [178, 19, 369, 57, 649, 3742])!;
    expect(rate).toBeCloseTo(1.467647235377261, 12);
    expect(coefficient).toBeCloseTo(0.09060651516765016, 12);
    expect(interval!.low).toBeCloseTo(0.9128210911834401, 7);
    expect(interval!.high).toBeCloseTo(2.3597049063775986, 7);
    expect(rSquared).toBeCloseTo(0.5571140441224558, 12);
  });

  it('gives no interval for two points, and no fit for one length', () => {
    expect(fit([10, 12], [5, 45])).toMatchObject({ rate: expect.closeTo(3, 12), interval: null });
    expect(fit([10, 10, 12], [5, 6, 0])).toBeNull();
  });
});
