import { LATTICES } from '../lattice/lattices.ts';
import { energyOfContacts } from './energy.ts';
import { problemWeight, type Problem } from './problem.ts';

export interface EnergyBound {
  /** No solution has a lower energy. */
  energy: number;
  /** The argument that gives it, to fit in "the … bound". */
  name: string;
}

/** The strongest bound that is quick enough to follow typing. */
export function energyBound(problem: Problem): EnergyBound {
  const weight = problemWeight(problem);
  const freeSides = weight * (LATTICES[problem.lattice].directions.length - 2) + Math.min(weight, 2);
  return { energy: energyOfContacts(Math.floor(freeSides / 2)), name: 'neighbour' };
}
