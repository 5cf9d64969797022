// The optimum with a proof, and exact counts. Work is shared out by counting, never by the clock, so a search that
// finishes gives the same result on any machine.
import { energyBound } from '#shared/hp/bounds.ts';
import { score } from '#shared/hp/energy.ts';
import { problemLength, type Problem } from '#shared/hp/problem.ts';
import { isProven, type ProofOutcome } from '#shared/proofs/proof.ts';
import { straightFold } from '#shared/lattice/fold.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { countDesignsAt, proveDesign } from './design/design.ts';
import { runsToEnd } from '../search-parts/effort.ts';
import { countFoldings, proveFolding } from './folding.ts';
import { heuristicTurns } from './incumbent.ts';
import type { Census } from './tally.ts';

/** Asked every few milliseconds of work, with what is known so far. On true the search ends with just that. */
export type MustStop = (known: Readonly<ProofOutcome>) => boolean;

function firstGuess(problem: Problem): ProofOutcome {
  const length = problemLength(problem);
  const best = {
    sequence: problem.plan === 'A' ? problem.sequence : 'H'.repeat(problem.weight).padEnd(length, 'P'),
    fold: problem.plan === 'B' ? problem.fold : straightFold(length),
  };
  const { energy: lowerBound, name: boundName } = energyBound(problem);
  const energy = score(LATTICES[problem.lattice], best).value;
  return { energy, best, lowerBound, boundName, countedAt: null, solutions: null, solutionsAtLeast: 0, listed: null };
}

function prove(problem: Problem, known: ProofOutcome, pause: () => void): void {
  const heuristicTurn = heuristicTurns(problem, known, pause);
  runsToEnd((proven) => {
    const betweenSlices = (): void => {
      heuristicTurn();
      if (isProven(known)) proven();
      pause();
    };
    if (problem.plan === 'B') proveDesign(problem, known, betweenSlices);
    else proveFolding(problem, known, betweenSlices);
  });
}

function census(problem: Problem, energy: number, pause: (atLeast: number) => void): Census | null {
  return problem.plan === 'B' ? countDesignsAt(problem, energy, () => pause(0)) : countFoldings(problem, energy, pause);
}

export interface ExactOptions {
  /** Once the optimum is proven, count the optimal solutions. */
  count?: boolean;
  /** Count the solutions at or below this energy instead. */
  countAt?: number | null;
}

export function solveExactly(
  problem: Problem,
  { count, countAt }: ExactOptions = {},
  mustStop: MustStop = () => false,
): ProofOutcome {
  const known = firstGuess(problem);
  runsToEnd((stop) => {
    const pause = (atLeast = 0): void => {
      known.solutionsAtLeast = atLeast;
      if (mustStop(known)) stop();
    };
    prove(problem, known, pause);
    known.countedAt = countAt ?? (count ? known.energy : null);
    if (known.countedAt !== null)
      Object.assign(known, census(problem, known.countedAt, pause), { solutionsAtLeast: 0 });
  });
  return known;
}
