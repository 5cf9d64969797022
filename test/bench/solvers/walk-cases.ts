// The problems on which the walks are timed.
import { REFERENCE_INSTANCES } from '#main/services/references.ts';
import { walkSolver } from '#main/solvers/saw/saw.ts';
import { UNMONITORED } from '#main/solvers/solver.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { seedOfRun } from '#shared/random.ts';
import { WALK_RULES, type WalkSolver } from '#shared/walk/rules.ts';
import { cpuSeconds } from '../harness.ts';

/** The baseline's own budget. */
const MAX_PROBES = 2 ** 24;

export const planA = (id: string): Problem => {
  const { sequence } = REFERENCE_INSTANCES.find((reference) => reference.id === id)!;
  return { plan: 'A', lattice: 'square', sequence };
};
export const planC = (length: number, weight: number): Problem => ({ plan: 'C', lattice: 'square', length, weight });

export const CASES: [name: string, problem: Problem, target: number, runs: number][] = [
  ['A, S1-1', planA('S1-1'), -9, 200],
  ['A, S1-2', planA('S1-2'), -9, 300],
  ['A, S1-3', planA('S1-3'), -8, 30],
  ['A, S1-4', planA('S1-4'), -14, 2],
  ['A, S1-5', planA('S1-5'), -23, 1],
  ['C, weight 10', planC(20, 10), -10, 30],
  ['C, weight 10', planC(24, 10), -10, 30],
  ['C, weight 9', planC(25, 9), -10, 1],
  ['C, weight 16', planC(36, 16), -17, 1],
  ['C, weight 25', planC(48, 25), -26, 1],
];

export function stepsPerSecond(
  solver: WalkSolver,
  problem: Problem,
  target: number,
  runs: number,
  maxProbes = MAX_PROBES,
) {
  const began = cpuSeconds();
  const search = walkSolver(WALK_RULES[solver])(problem);
  let steps = 0;
  for (let run = 0; run < runs; run++)
    steps += search({ seed: seedOfRun(1, run), target, maxProbes }, UNMONITORED).walkLength;
  return { steps, rate: steps / (cpuSeconds() - began) };
}

export const thousands = (count: number) => Math.round(count).toLocaleString('en');

export function geometricMean(ratios: number[]) {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}
