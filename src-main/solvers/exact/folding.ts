// Plans A and C: rules out one energy after another, from the bound upwards, until a solution is found.
import { LATTICES } from '#shared/lattice/lattices.ts';
import { isProven, type ProofOutcome } from '#shared/proofs/proof.ts';
import { runsToEnd } from '../search-parts/effort.ts';
import { enumerate } from './enumerate.ts';
import { offer } from './incumbent.ts';
import { coordinateOf, Tally, type Census, type FoldingProblem, type Visit } from './tally.ts';

/** Improves `known` in place until it is proven. `pause` is called every few milliseconds, and may interrupt. */
export function proveFolding(problem: FoldingProblem, known: ProofOutcome, pause: () => void): void {
  while (!isProven(known)) {
    const refuted = runsToEnd((found) => {
      const visit: Visit = (placement) => {
        offer(problem, known, coordinateOf(LATTICES[problem.lattice], placement));
        if (!isProven(known)) throw new Error(`The exact search misjudged a fold's energy as ${known.lowerBound}.`);
        found();
      };
      enumerate(problem, -known.lowerBound, [{ visit }, { visit }], pause);
    });
    if (refuted) Object.assign(known, { lowerBound: known.lowerBound + 1, boundName: null });
  }
}

/** Counts the solutions at or below an energy. `pause` is told how many, at the `mirror` level, it has met. */
export function countFoldings(problem: FoldingProblem, energy: number, pause: (atLeast: number) => void): Census {
  const tallies = [new Tally(problem), new Tally(problem)] as const;
  const met = (): number => Math.max(...tallies.map(({ mirrorClasses }) => mirrorClasses));
  return enumerate(problem, -energy, tallies, () => pause(met())).census();
}
