import { expect, test } from 'vitest';
import { averagesAt, curvesOf, foldingTemperature, heatCapacityPeaks, temperaturesOn } from '#shared/thermo/curves.ts';
import { standardError } from '#shared/thermo/density.ts';
import { thermoResult, typicalFolds } from '#shared/thermo/result.ts';

const twoLevels = (excited: number) => ({ logCounts: [Math.log(excited), 0], squaredRadii: [4, 1] });

test('two levels give the textbook averages', () => {
  const temperature = 0.5;
  const ground = 1 / (1 + 9 * Math.exp(-1 / temperature));
  const expected = {
    energy: -ground,
    heatCapacity: (ground * (1 - ground)) / temperature ** 2,
    entropy: -ground * Math.log(ground) - (1 - ground) * Math.log((1 - ground) / 9),
    groundStateShare: ground,
    radiusOfGyration: Math.sqrt(ground + 4 * (1 - ground)),
  };
  const averages = averagesAt(twoLevels(9), temperature);
  for (const [quantity, value] of Object.entries(expected)) expect(averages[quantity], quantity).toBeCloseTo(value, 12);
  expect(foldingTemperature({ density: twoLevels(9), leftOut: [] })?.temperature).toBeCloseTo(1 / Math.log(9), 6);
});

test("two equal levels have Schottky's one peak, and no folding temperature", () => {
  const exact = { density: twoLevels(1), leftOut: [] };
  const peaks = heatCapacityPeaks(exact, curvesOf(exact, temperaturesOn('square')));
  expect(peaks).toEqual([
    { temperature: expect.closeTo(0.41678, 4), heatCapacity: expect.closeTo(0.43923, 4), error: 0 },
  ]);
  expect(foldingTemperature(exact)).toBeNull();
});

test('a deep ground state under a long chain neither overflows nor vanishes', () => {
  const logCounts = Array.from({ length: 500 }, (_, level) => 550 - level);
  const points = curvesOf(
    { density: { logCounts, squaredRadii: logCounts.map(() => 1) }, leftOut: [] },
    temperaturesOn('fcc'),
  );
  expect(
    points.flatMap(({ errors, ...values }) => Object.values({ ...errors, ...values })).every(Number.isFinite),
  ).toBe(true);
  expect(points[0]).toMatchObject({ energy: expect.closeTo(-499, 6), entropy: expect.closeTo(51, 6) });
});

test("the jackknife's error of a mean is the usual one", () => {
  const values = [2, 4, 4, 4, 5, 5, 7, 9];
  expect(standardError(values.map((one) => (40 - one) / 7))).toBeCloseTo(Math.sqrt(32 / 7 / 8), 12);
});

test('typical folds have their energies in proportion', () => {
  const counted = [{ counts: ['28', '8'], squaredRadii: [28, 4] }];
  const runs = [{ folds: ['222', '200'] }] as never;
  const result = thermoResult(
    { name: '', lattice: 'square', sequence: 'HPPH' },
    { counted, runs },
    { reached: null, lowerBound: -1 },
  );
  const energiesAt = (temperature: number) => typicalFolds(result, temperature, 9).map(({ energy }) => energy);
  expect(energiesAt(1e6)).toEqual([-1, -1, 0, 0, 0, 0, 0, 0, 0]);
  expect(energiesAt(0.05)).toEqual(Array(9).fill(-1));
});
