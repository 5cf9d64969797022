import type { Problem } from '../hp/problem.ts';
import type { Solution } from '../hp/solution.ts';
import { latticeNamed, LATTICES } from '../lattice/lattices.ts';
import { canonicalFold } from '../lattice/symmetry.ts';
import type { ExactCount, SearchPlace } from './proof.ts';

/** The lowest energy that has been published for this very problem. */
export interface BestKnown {
  energy: number;
  source: string;
  /** Whether the literature holds it to be optimal. */
  proven: boolean;
}

/** For a bundled instance: the lowest energy that Sawfold's developers have reached. It is never a published result. */
export interface SawfoldRecord {
  energy: number;
  proven: boolean;
}

export interface CountAtEnergy {
  /** Solutions at or below this energy are counted. */
  energy: number;
  /** Null if the count was not completed. */
  solutions: ExactCount | null;
  /** At the `mirror` level, how many an unfinished count had met. */
  atLeast: number;
  /** Whether the solutions themselves were kept. */
  listed: boolean;
}

/** All that a workspace knows of one problem's optimum. */
export interface Knowledge {
  /** Its `problemKey`. */
  key: string;
  plan: Problem['plan'];
  /** Proven by Sawfold itself. */
  lowerBound: number;
  /** The name of the bound that gives it, or null for an exhaustive search. */
  boundName: string | null;
  bestKnown: BestKnown | null;
  /** The best of the workspace's solutions that answer the problem, whatever found them. */
  bestHere: Solution | null;
  counts: CountAtEnergy[];
  sawfoldRecord: SawfoldRecord | null;
  /** Where a stopped search would go on. */
  savedSearch: (SearchPlace & { cpuSeconds: number }) | null;
}

/** Equal for two problems exactly when they have the same solutions. It is stored, so it may not change. */
export function problemKey(problem: Problem): string {
  const { plan, lattice } = problem;
  if (plan === 'A') return `A ${lattice} ${problem.sequence}`;
  const shape = plan === 'B' ? canonicalFold(LATTICES[lattice], problem.fold) : problem.length;
  return `${plan} ${lattice} ${shape} ${problem.weight}`;
}

/** The inverse of `problemKey`. The result is unchecked. */
export function problemOfKey(key: string): Problem {
  const [plan, latticeName, shape, weight] = key.split(' ');
  const lattice = latticeNamed(latticeName);
  if (plan === 'A') return { plan, lattice, sequence: shape };
  if (plan === 'B') return { plan, lattice, fold: shape, weight: Number(weight) };
  return { plan: 'C', lattice, length: Number(shape), weight: Number(weight) };
}

/** The problem of folding a solution's own sequence. */
export function foldingProblemOf({ lattice, sequence }: Pick<Solution, 'lattice' | 'sequence'>): Problem {
  return { plan: 'A', lattice, sequence };
}

export function countAt({ counts }: Knowledge, energy: number): CountAtEnergy | undefined {
  return counts.find((count) => count.energy === energy);
}
