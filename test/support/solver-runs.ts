import { expect } from 'vitest';
import type { RunRequest, Search } from '#main/solvers/solver.ts';
import { score } from '#shared/hp/energy.ts';
import { answersProblem, type Problem } from '#shared/hp/problem.ts';
import type { Improvement } from '#shared/hp/run.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';

export const UNREACHABLE = -100_000;

/** Runs a search that always ends with a feasible coordinate, and checks all that any such run promises. */
export function checkedRun(problem: Problem, search: Search, request: RunRequest) {
  const improvements: Improvement[] = [];
  const outcome = search(request, { improved: (...point) => void improvements.push(point), mustStop: () => false });
  expect(score(LATTICES[problem.lattice], outcome).energy).toBe(outcome.value);
  expect(answersProblem(problem, outcome)).toBe(true);
  expect(outcome.stop).toBe(outcome.value <= request.target ? 'target' : 'probes');
  const [lastProbe, lastEnergy] = improvements.at(-1)!;
  expect(lastEnergy).toBe(outcome.value);
  expect(outcome.probes).toBe(outcome.stop === 'target' ? lastProbe : request.maxProbes);
  expect(lastProbe).toBeLessThanOrEqual(request.maxProbes);
  const inOrder = improvements
    .slice(1)
    .every(([probe, energy], index) => probe >= improvements[index][0] && energy < improvements[index][1]);
  expect(inOrder).toBe(true);
  return { ...outcome, improvements };
}
