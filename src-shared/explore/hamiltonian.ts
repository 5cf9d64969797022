import { factorsOf, snake, withDots, type Part } from './parts.ts';

export interface HamiltonianRoute {
  /** Every coordinate once, each at rank distance 1 from the one before. */
  coordinates: string[];
  /** Whether the last is also next to the first, so that a walk may set out from anywhere. */
  closed: boolean;
}

/** A value for each factor. */
type Choice = string[];

function pathThrough(factors: readonly string[][]): Choice[] {
  return factors.reduce<Choice[]>(
    (path, factor) => snake(path, factor).map(([sofar, value]) => [...sofar, value]),
    [[]],
  );
}

/** Snakes through all but the first column of a grid with an even number of rows, and comes home along that column. */
function cycleThrough(factors: readonly string[][], evenFactor: number): Choice[] {
  const rows = factors[evenFactor];
  const [home, ...columns] = pathThrough(factors.toSpliced(evenFactor, 1));
  const cells = [...snake(rows, columns), ...snake(rows.toReversed(), [home])];
  return [...cells.slice(-1), ...cells.slice(0, -1)].map(([row, column]) => column.toSpliced(evenFactor, 0, row));
}

/** A cycle wherever the space has one: all but a lone digit, and spaces of ternary digits only, whose size is odd. */
export function hamiltonianRoute(parts: readonly Part[]): HamiltonianRoute {
  const factors = parts.flatMap(factorsOf);
  const evenFactor = factors.findIndex((factor) => factor.length % 2 === 0);
  const isGrid = factors.length > 1 && evenFactor >= 0;
  const choices = isGrid ? cycleThrough(factors, evenFactor) : pathThrough(factors);
  return {
    coordinates: choices.map((choice) => withDots(parts, choice.join(''))),
    closed: isGrid || parts[0].kind === 'permutation' || choices.length === 2,
  };
}
