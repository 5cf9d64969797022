// The complete searches. Each visits every solution with a given number of contacts or more, once.
import { problemLength } from '#shared/hp/problem.ts';
import { coreSearch, coresApply } from './cores/core-search.ts';
import { fillingApplies, fillingSearch } from './filling/filling.ts';
import { growthSearch } from './growth/growth.ts';
import type { FoldingProblem, TreeSearch } from './tally.ts';

/** Raised whenever any method would number its nodes otherwise, since saved progress and shards name them by number. */
export const TREE_REVISION = 1;

/** Null where the method turns out to need too much memory. */
type Method = (problem: FoldingProblem, target: number) => TreeSearch | null;

export const METHODS = { growth: growthSearch, cores: coreSearch, filling: fillingSearch } satisfies Record<
  string,
  Method
>;
export type MethodName = keyof typeof METHODS;

/** A weight that leaves no choice of letters makes Plan C a Plan A. */
export function simplest(problem: FoldingProblem): FoldingProblem {
  if (problem.plan === 'A' || (problem.weight > 0 && problem.weight < problem.length)) return problem;
  return { plan: 'A', lattice: problem.lattice, sequence: (problem.weight > 0 ? 'H' : 'P').repeat(problem.length) };
}

/** Up to this length, filling is usually quicker than cores. */
const SHORT_CHAIN = 56;

/** The likeliest to finish comes first. Filling does all that growth does. */
export function methodsFor(problem: FoldingProblem, target: number): MethodName[] {
  const cores: MethodName[] = coresApply(problem, target) ? ['cores'] : [];
  if (!fillingApplies(problem)) return [...cores, 'growth'];
  return problemLength(problem) <= SHORT_CHAIN ? ['filling', ...cores] : [...cores, 'filling'];
}
