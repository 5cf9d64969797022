import { solveExactly, type MustStop } from '#main/solvers/exact/exact.ts';
import type { Problem } from '#shared/hp/problem.ts';

export function countAtOrBelow(problem: Problem, energy: number, mustStop?: MustStop) {
  return solveExactly(problem, { countAt: energy }, mustStop).solutions;
}
