import { coresApply, searchCores } from './cores/core-search.ts';
import { Effort, runsToEnd } from '../search-parts/effort.ts';
import { Growth } from './growth/growth.ts';
import type { FoldingProblem, Visit } from './tally.ts';

/** Where cores apply they usually win by far, so growth gets the smaller share. */
const GROWTH_SHARE = 1 / 4;

/** A weight that leaves no choice of letters makes Plan C a Plan A. */
function simplest(problem: FoldingProblem): FoldingProblem {
  if (problem.plan === 'A' || (problem.weight > 0 && problem.weight < problem.length)) return problem;
  return { plan: 'A', lattice: problem.lattice, sequence: (problem.weight > 0 ? 'H' : 'P').repeat(problem.length) };
}

/**
 * Searches for every solution with `target` contacts or more. Two complete searches take turns, since neither is
 * always the quicker. Each reports to its own visitor, and the visitor of the one that finishes is returned.
 */
export function enumerate<Visitor extends { visit: Visit }>(
  given: FoldingProblem,
  target: number,
  [ofGrowth, ofCores]: readonly [Visitor, Visitor],
  pause: () => void,
): Visitor {
  const problem = simplest(given);
  const growth = new Growth(problem, target, ofGrowth.visit);
  // Short chains are done before the cores' tables could be set up.
  if (growth.advance(Effort.SLICE)) return ofGrowth;
  if (coresApply(problem, target)) {
    const finished = runsToEnd((interrupt) => {
      const effort = new Effort(() => {
        pause();
        if (growth.advance(Effort.SLICE * GROWTH_SHARE)) interrupt();
      });
      searchCores(problem, target, { effort, visit: ofCores.visit, decline: interrupt });
    });
    if (finished) return ofCores;
  }
  while (!growth.advance(Effort.SLICE)) pause();
  return ofGrowth;
}
