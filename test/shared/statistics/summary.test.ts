import { expect, test } from 'vitest';
import { summarise } from '#shared/statistics/summary.ts';

test('a summary has the values worked out by hand', () => {
  // The deviations from 5 are -3, -1, -1, -1, 0, 0, 2 and 4, whose squares sum to 32.
  expect(summarise([9, 4, 2, 4, 5, 7, 4, 5])).toEqual({
    median: 4.5,
    mean: 5,
    stdev: Math.sqrt(32 / 7),
    min: 2,
    max: 9,
  });
  expect(summarise([100, 9, 20])).toMatchObject({ median: 20, min: 9, max: 100 });
});

test('large values do not swamp a small spread', () => {
  expect(summarise([1e12 + 1, 1e12 + 2, 1e12 + 3])!.stdev).toBe(1);
});

test('no values have no summary, and one has no spread', () => {
  expect([summarise([]), summarise([7])!.stdev]).toEqual([null, 0]);
});
