import { expect, test } from 'vitest';
import { LIMITS } from '#shared/limits.ts';
import { Random, seedOfRun } from '#shared/random.ts';

test('the generator gives xoshiro128**’s known outputs from the state 1, 2, 3, 4', () => {
  const random = new Random(0);
  random.state.set([1, 2, 3, 4]);
  expect(Array.from({ length: 6 }, () => random.next())).toEqual([11520, 0, 5927040, 70819200, 2031721883, 1637235492]);
});

test('the first draws of neighbouring seeds are evenly spread', () => {
  const counts = Array(10).fill(0);
  for (let seed = 0; seed < 10_000; seed++) counts[new Random(seed).below(10)]++;
  // 27.9 is the 0.1% point of chi-squared with nine degrees of freedom.
  expect(counts.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0)).toBeLessThan(27.9);
});

test('every run’s seed is itself a seed that can be typed', () => {
  const seeds = [0, 1, 2, LIMITS.maxRuns].map((run) => seedOfRun(LIMITS.maxSeed, run));
  expect(seeds.every((seed) => Number.isInteger(seed) && seed >= 0 && seed <= LIMITS.maxSeed)).toBe(true);
  expect(seeds[0]).toBe(LIMITS.maxSeed);
});
