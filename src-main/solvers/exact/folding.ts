// Plans A and C: rules out one energy after another, from the bound upwards, until a solution is found.
import { score, type Coordinate } from '#shared/hp/energy.ts';
import { problemLength } from '#shared/hp/problem.ts';
import { isProven, type ProofOutcome } from '#shared/proofs/proof.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { auto } from '../auto/auto.ts';
import type { Search } from '../solver.ts';
import { runsToEnd } from './effort.ts';
import { enumerate } from './enumerate.ts';
import { coordinateOf, Tally, type Census, type FoldingProblem, type Visit } from './tally.ts';

const FIRST_PROBES = 2 ** 14;
/** How many probes the heuristic earns for each slice of exhaustive search: about a third of the time. */
const PROBES_PER_SLICE = 2 ** 13;
/** No exhaustive search finishes beyond this length, so there the heuristic gets nearly all the time. */
const HOPELESS_LENGTH = 250;

/** Improves `known` in place until it is proven. `pause` is called every few milliseconds, and may interrupt. */
export function proveFolding(problem: FoldingProblem, known: ProofOutcome, pause: () => void): void {
  const lattice = LATTICES[problem.lattice];
  const offer = ({ sequence, fold }: Coordinate): void => {
    const { energy } = score(lattice, { sequence, fold });
    if (energy !== null && energy < known.energy) Object.assign(known, { energy, best: { sequence, fold } });
  };

  // A heuristic supplies the best found so far, and often meets the bound sooner than an exhaustive search would.
  let search: Search | undefined;
  let [runs, probesEarned] = [0, 0];
  const earnings = PROBES_PER_SLICE * (problemLength(problem) > HOPELESS_LENGTH ? 64 : 1);
  function tryHeuristic(): void {
    const maxProbes = FIRST_PROBES * 2 ** runs;
    if ((probesEarned += earnings) < maxProbes) return;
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
          if (coordinate) offer(coordinate);
          pause();
          return false;
        },
      },
    );
    offer(outcome);
  }

  while (!isProven(known)) {
    const refuted = runsToEnd((found) => {
      const visit: Visit = (placement) => {
        offer(coordinateOf(lattice, placement));
        found();
      };
      enumerate(problem, -known.lowerBound, [{ visit }, { visit }], () => {
        tryHeuristic();
        if (isProven(known)) found();
        pause();
      });
    });
    if (refuted) Object.assign(known, { lowerBound: known.lowerBound + 1, boundName: null });
  }
}

/** Counts the solutions at or below an energy. `pause` is told how many, at the `mirror` level, it has met. */
export function countFoldings(problem: FoldingProblem, energy: number, pause: (atLeast: number) => void): Census {
  const tallies = [new Tally(problem), new Tally(problem)] as const;
  return enumerate(problem, -energy, tallies, () =>
    pause(Math.max(...tallies.map(({ mirrorClasses }) => mirrorClasses))),
  ).census();
}
