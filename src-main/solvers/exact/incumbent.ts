// A heuristic runs beside the exhaustive search. It supplies the best found so far, and often meets the bound first.
import { score, type Coordinate } from '#shared/hp/energy.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import type { ProofOutcome } from '#shared/proofs/proof.ts';
import { auto } from '../auto/auto.ts';
import type { Search } from '../solver.ts';

const FIRST_PROBES = 2 ** 16;
/** How many probes the heuristic earns for each slice of exhaustive search: about a third of the time. */
const PROBES_PER_SLICE = 2 ** 15;

/** Makes a coordinate the best known if it is better. */
export function offer(problem: Problem, known: ProofOutcome, { sequence, fold }: Coordinate): void {
  const { energy } = score(LATTICES[problem.lattice], { sequence, fold });
  if (energy !== null && energy < known.energy) Object.assign(known, { energy, best: { sequence, fold } });
}

/** For Plan B. Gives a function to call after each slice, which now and then makes a run, each twice as long as the last. */
export function heuristicTurns(problem: Problem, known: ProofOutcome, pause: () => void): () => void {
  let search: Search | undefined;
  let [runs, probesEarned] = [0, 0];
  return () => {
    const maxProbes = FIRST_PROBES * 2 ** runs;
    if ((probesEarned += PROBES_PER_SLICE) < maxProbes) return;
    probesEarned -= maxProbes;
    search ??= auto(problem);
    let improved = false;
    const outcome = search(
      { seed: ++runs, target: known.lowerBound, maxProbes },
      {
        improved: (_, energy) => (improved ||= energy < known.energy),
        mustStop(best) {
          const coordinate = improved ? best() : null;
          improved = false;
          if (coordinate) offer(problem, known, coordinate);
          pause();
          return false;
        },
      },
    );
    offer(problem, known, outcome);
  };
}
