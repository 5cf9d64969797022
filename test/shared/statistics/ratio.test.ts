import { expect, test } from 'vitest';
import { Random } from '#shared/random.ts';
import { ratioOfMeans } from '#shared/statistics/ratio.ts';
import { summarise } from '#shared/statistics/summary.ts';

test('the interval of a ratio of means is the one worked out by hand', () => {
  // Each mean has a relative variance of 0.5² / 11, so there are 20 degrees of freedom, and t is 2.086.
  const { value, interval } = ratioOfMeans({ mean: 30, stdev: 15, runs: 11 }, { mean: 10, stdev: 5, runs: 11 })!;
  const factor = Math.exp(2.086 * Math.sqrt(0.5 / 11));
  expect(value).toBe(3);
  expect(interval!.low).toBeCloseTo(3 / factor, 3);
  expect(interval!.high).toBeCloseTo(3 * factor, 3);
});

test('it covers the true ratio of two exponential samples about 95 times in 100', () => {
  const random = new Random(1);
  const sample = (mean: number, runs: number) => ({
    ...summarise(Array.from({ length: runs }, () => -mean * Math.log(1 - random.fraction())))!,
    runs,
  });
  const intervals = Array.from({ length: 2000 }, () => ratioOfMeans(sample(20, 200), sample(10, 62))!.interval!);
  const coverage = intervals.filter(({ low, high }) => low <= 2 && 2 <= high).length / intervals.length;
  expect(Math.abs(coverage - 0.95)).toBeLessThan(0.02);
});

test('one run gives no interval, a mean of zero no ratio, and no spread no width', () => {
  const steady = { mean: 2, stdev: 0, runs: 5 };
  expect(ratioOfMeans({ ...steady, runs: 1 }, steady)).toEqual({ value: 1, interval: null });
  expect(ratioOfMeans(steady, { ...steady, mean: 0 })).toBeNull();
  expect(ratioOfMeans(steady, steady)!.interval).toEqual({ low: 1, high: 1 });
});
