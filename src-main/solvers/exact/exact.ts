// The optimum with a proof, and exact counts, on one thread. Work is shared out by counting, never by the clock, so a
// search that finishes gives the same result on any machine.
import type { Problem } from '#shared/hp/problem.ts';
import { isProven, type ProofOutcome } from '#shared/proofs/proof.ts';
import { runsToEnd } from '../search-parts/effort.ts';
import { countDesignsAt, proveDesign, type DesignProblem } from './design/design.ts';
import { FoldingSearch, type ExactOptions } from './folding-search.ts';
import { heuristicTurns } from './incumbent.ts';
import { firstGuess } from './search-state.ts';
import { runTask } from './tasks.ts';

/** Asked every few milliseconds of work, with what is known so far. On true the search ends with just that. */
export type MustStop = (known: Readonly<ProofOutcome>) => boolean;

function solveDesign(problem: DesignProblem, { count, countAt }: ExactOptions, mustStop: MustStop): ProofOutcome {
  const known = firstGuess(problem);
  runsToEnd((stop) => {
    const pause = (): void => void (mustStop(known) && stop());
    const heuristicTurn = heuristicTurns(problem, known, pause);
    runsToEnd((proven) =>
      proveDesign(problem, known, () => {
        heuristicTurn();
        if (isProven(known)) proven();
        pause();
      }),
    );
    known.countedAt = countAt ?? (count ? known.energy : null);
    if (known.countedAt !== null) Object.assign(known, countDesignsAt(problem, known.countedAt, pause));
  });
  return known;
}

export function solveExactly(
  problem: Problem,
  options: ExactOptions = {},
  mustStop: MustStop = () => false,
): ProofOutcome {
  if (problem.plan === 'B') return solveDesign(problem, options, mustStop);
  const search = new FoldingSearch(problem, options);
  const { known } = search.state;
  let isStopped = false;
  const stops = (): boolean => (isStopped ||= mustStop(known));
  while (search.planned.length > 0 && (search.state.tasks === 0 || !stops()))
    search.commit(runTask(search.planned[0], stops));
  return known;
}
