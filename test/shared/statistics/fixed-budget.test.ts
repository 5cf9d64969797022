import { expect, it } from 'vitest';
import { energyAtBudget, ranOn, type RunCourse } from '#shared/statistics/fixed-budget.ts';

const traced: RunCourse = {
  spent: 100,
  energy: -5,
  hit: false,
  trace: [
    [10, -2],
    [50, -5],
  ],
};
const earlyHit: RunCourse = {
  spent: 20,
  energy: -6,
  hit: true,
  trace: [
    [5, -1],
    [20, -6],
  ],
};
const untraced: RunCourse = { spent: 100, energy: -4, hit: false, trace: [] };

it('reads each trace at the budget, an improvement on the dot included, and lets a hit keep its energy', () => {
  expect([10, 19, 20, 49, 50, 100].map((budget) => energyAtBudget([traced, earlyHit], budget).mean)).toEqual([
    -1.5, -1.5, -4, -4, -5.5, -5.5,
  ]);
  expect(energyAtBudget([traced, earlyHit, traced], 100)).toMatchObject({
    counts: [
      [-6, 1],
      [-5, 2],
    ],
    cutShort: 0,
  });
});

it('counts the runs that were cut off before the budget, whose energy is only a limit', () => {
  expect(energyAtBudget([traced, earlyHit, untraced], 101)).toMatchObject({ mean: -5, cutShort: 2, unknown: 0 });
});

it('gives no mean if any run does not say where it stood', () => {
  expect(energyAtBudget([traced, untraced], 60)).toMatchObject({ mean: null, counts: [], unknown: 1 });
  expect(energyAtBudget([traced], 9)).toMatchObject({ mean: null, unknown: 1 });
  expect(energyAtBudget([], 9).mean).toBeNull();
});

it('lets a run without a trace overrun a little, and says so', () => {
  expect(energyAtBudget([untraced], 96)).toMatchObject({ mean: -4, overran: 1 });
  expect(energyAtBudget([untraced], 95).mean).toBeNull();
});

it('tells hits that went on after the target from those that stopped there', () => {
  const hitAt = (spent: number): RunCourse => ({ ...untraced, hit: true, spent });
  expect([ranOn([earlyHit, traced], -6), ranOn([{ ...earlyHit, spent: 100 }, traced], -6)]).toEqual([false, true]);
  expect([ranOn([20, 50, 99].map(hitAt), -4), ranOn([98, 99, 100].map(hitAt), -4)]).toEqual([false, true]);
  expect(ranOn([hitAt(100), untraced], -4)).toBe(false);
});
