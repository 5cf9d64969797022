// How many adjacent pairs a number of sites can have. docs/exact.md gives the arguments.
import { mostFccPairs } from './fcc-packing.ts';
import type { LatticeName } from './lattice.ts';

/** Past this many sites, the cubic cost of a table of layers would be felt while typing. */
const MAX_STACKED_SITES = 128;

/** Harary and Harborth's theorem. */
function onSquare(sites: number): number {
  return 2 * sites - Math.ceil(2 * Math.sqrt(sites));
}

/** Harborth's theorem. */
function onTriangular(sites: number): number {
  return sites === 0 ? 0 : 3 * sites - Math.ceil(Math.sqrt(12 * sites - 3));
}

/** Alonso and Cerf's theorem: nothing beats the largest near-cube with the rest as a near-square on one face. */
function onCubic(sites: number): number {
  if (sites === 0) return 0;
  let [short, middle, long] = [1, 1, 1];
  while ((short + 1) * middle * long <= sites) [short, middle, long] = [middle, long, short + 1];
  const box = short * middle * long;
  const rest = sites - box;
  return 3 * box - (short * middle + middle * long + long * short) + rest + onSquare(rest);
}

/** A lattice as a stack of layers: rows on a plane, and square lattices in space. */
export interface Stack {
  /** The most adjacent pairs within a layer of this many sites. */
  within(sites: number): number;
  /** The most adjacent pairs between two successive layers. */
  between(lower: number, upper: number): number;
  /** The most pairs that `rest` more sites can add, stacked on a layer of `top` sites with no layer left empty. */
  above(top: number, rest: number): number;
}

function stackOf(within: Stack['within'], between: Stack['between']): Stack {
  const known = new Int16Array((MAX_STACKED_SITES + 1) ** 2).fill(-1);
  function above(top: number, rest: number): number {
    const cell = top * (MAX_STACKED_SITES + 1) + rest;
    if (known[cell] < 0) {
      let most = 0;
      for (let next = 1; next <= rest; next++) {
        most = Math.max(most, within(next) + between(top, next) + above(next, rest - next));
      }
      known[cell] = most;
    }
    return known[cell];
  }
  return { within, between, above };
}

const inRow = (sites: number): number => Math.max(0, sites - 1);

export const STACKS: Readonly<Record<LatticeName, Stack>> = {
  square: stackOf(inRow, Math.min),
  // Two rows interlock as one zigzag row.
  triangular: stackOf(inRow, (lower, upper) => Math.min(2 * lower, 2 * upper, inRow(lower + upper))),
  cubic: stackOf(onSquare, Math.min),
  // Seen from above, two layers interlock as one square lattice.
  fcc: stackOf(onSquare, (lower, upper) => Math.min(4 * lower, 4 * upper, lower * upper, onSquare(lower + upper))),
};

/** Only an upper bound. */
function byFccLayers(sites: number): number {
  if (sites <= MAX_STACKED_SITES) return STACKS.fcc.above(0, sites);
  // The last site in reading order has at most six neighbours.
  const bySteps = byFccLayers(MAX_STACKED_SITES) + 6 * (sites - MAX_STACKED_SITES);
  // Loomis and Whitney's inequality, once for each of two independent triples of directions.
  const byShadows = 6 * sites - Math.floor(6 * Math.cbrt(sites * sites));
  return Math.min(bySteps, byShadows);
}

/** Exact values on fcc are worked out in steps, up to the last that is quick enough to follow typing. */
const FCC_STEPS = [40, 70, 100];
let fccPairs = [0];

function onFcc(sites: number): number {
  const step = FCC_STEPS.find((most) => most >= sites);
  if (step === undefined) return byFccLayers(sites);
  if (fccPairs.length <= sites) fccPairs = mostFccPairs(step);
  return fccPairs[sites];
}

const MOST_PAIRS = { square: onSquare, triangular: onTriangular, cubic: onCubic, fcc: onFcc };

export type MostPairs = (lattice: LatticeName, sites: number) => number;

/** No set of this many sites has more adjacent pairs. Except on fcc beyond 100 sites, some set has exactly this many. */
export const mostAdjacentPairs: MostPairs = (lattice, sites) => MOST_PAIRS[lattice](sites);

/** The same, but on fcc it is the weaker bound from layers. */
export const pairsByLayers: MostPairs = (lattice, sites) =>
  (lattice === 'fcc' ? byFccLayers : MOST_PAIRS[lattice])(sites);
