import { expect, test } from 'vitest';
import { score } from '#shared/hp/energy.ts';
import { countUnique } from '#shared/hp/uniqueness.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { bruteForce } from '#test/support/brute-force.ts';

const { square, triangular } = LATTICES;

test('an infeasible fold’s value is the index of the first bead that lands on another', () => {
  expect(score(square, { sequence: 'HHPPHPHPPH', fold: '221101111' })).toMatchObject({ value: 8, energy: null });
});

test('a fold without contacts has energy 0, not -0', () => {
  expect(score(square, { sequence: 'HHH', fold: '22' }).energy).toBe(0);
});

test('the paper’s triangular spiral reaches -10, as 390 folds do', () => {
  const sequence = 'H'.repeat(10);
  expect(score(triangular, { sequence, fold: '204444244' }).energy).toBe(-10);
  const { energy, optima } = bruteForce({ plan: 'A', lattice: 'triangular', sequence });
  expect([energy, countUnique(triangular, optima).rotation]).toEqual([-10, 390]);
});

test('each level of uniqueness merges more than the one before', () => {
  // An L with arms of one and two bonds: left- and right-handed, and each read from either end.
  const hooks = ['220', '221', '202', '212'].map((fold) => ({ sequence: 'HPPH', fold }));
  expect(countUnique(square, hooks)).toEqual({ rotation: 4, mirror: 2, reversal: 1 });
  const lopsided = hooks.map(({ fold }) => ({ sequence: 'HPPP', fold }));
  expect(countUnique(square, lopsided)).toEqual({ rotation: 4, mirror: 2, reversal: 2 });
  // In space a flat shape can be turned over onto its mirror image.
  expect(countUnique(LATTICES.cubic, hooks)).toEqual({ rotation: 2, mirror: 2, reversal: 1 });
});
