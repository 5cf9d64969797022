import type { LatticeName } from '../lattice/lattice.ts';
import type { Coordinate } from './energy.ts';
import { weightOf } from './sequence.ts';

export type Problem =
  | { plan: 'A'; lattice: LatticeName; sequence: string }
  | { plan: 'B'; lattice: LatticeName; fold: string; weight: number }
  | { plan: 'C'; lattice: LatticeName; length: number; weight: number };

export type Plan = Problem['plan'];

export const PLAN_NAMES: Readonly<Record<Plan, string>> = {
  A: 'Fold a sequence (Plan A)',
  B: 'Design for a fold (Plan B)',
  C: 'Co-design (Plan C)',
};

export function problemLength(problem: Problem): number {
  if (problem.plan === 'A') return problem.sequence.length;
  return problem.plan === 'B' ? problem.fold.length + 1 : problem.length;
}

export function problemWeight(problem: Problem): number {
  return problem.plan === 'A' ? weightOf(problem.sequence) : problem.weight;
}

export function problemSizeText(problem: Problem): string {
  return `length ${problemLength(problem)}, weight ${problemWeight(problem)}`;
}

export function problemText(problem: Problem): string {
  return `${PLAN_NAMES[problem.plan]}, ${problem.lattice} lattice, ${problemSizeText(problem)}`;
}

/** Whether a coordinate keeps what the problem gives. It says nothing of feasibility. */
export function answersProblem(problem: Problem, { sequence, fold }: Coordinate): boolean {
  return (
    sequence.length === problemLength(problem) &&
    fold.length === sequence.length - 1 &&
    weightOf(sequence) === problemWeight(problem) &&
    (problem.plan !== 'A' || sequence === problem.sequence) &&
    (problem.plan !== 'B' || fold === problem.fold)
  );
}
