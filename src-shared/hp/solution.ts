import { sitesOf } from '../lattice/fold.ts';
import type { LatticeName } from '../lattice/lattice.ts';
import { LATTICES } from '../lattice/lattices.ts';
import type { Coordinate } from './energy.ts';

/** A feasible coordinate and its energy. */
export interface Solution extends Coordinate {
  lattice: LatticeName;
  energy: number;
}

/** A solution as the command line prints it. */
export interface SolutionJson extends Solution {
  /** Integer sites, with two numbers on a plane and three in space. */
  coordinates: number[][];
}

export function solutionJson({ sequence, fold, energy, lattice }: Solution): SolutionJson {
  const coordinates = sitesOf(LATTICES[lattice], fold).map((site) => site.slice(0, LATTICES[lattice].dimensions));
  return { sequence, fold, energy, coordinates, lattice };
}
