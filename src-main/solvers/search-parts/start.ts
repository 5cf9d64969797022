import { score } from '#shared/hp/energy.ts';
import { problemLength, problemWeight, type Problem } from '#shared/hp/problem.ts';
import { bitsOf, sequenceOfBits } from '#shared/hp/sequence.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { Grid } from './grid.ts';
import type { Model } from './kernel-module.ts';
import type { Candidate } from './candidate.ts';

/** A problem as the searches see it, with a plain coordinate that answers it. */
export interface Start extends Model, Candidate {
  problem: Problem;
  foldOf(sites: Int32Array): string;
}

/** Rows that run to and fro. A long straight chain would wrap around the grid. */
function serpentine({ steps, mask }: Grid, length: number): Int32Array {
  const sites = new Int32Array(length);
  const width = Math.ceil(Math.sqrt(length));
  for (let bead = 1; bead < length; bead++) {
    const along = Math.floor(bead / width) % 2 ? -steps[0] : steps[0];
    sites[bead] = (sites[bead - 1] + (bead % width ? along : steps[1])) & mask;
  }
  return sites;
}

function shapeOf(problem: Problem): Pick<Start, 'grid' | 'sites' | 'foldOf'> {
  if (problem.plan === 'B') return { grid: null, sites: new Int32Array(), foldOf: () => problem.fold };
  const grid = new Grid(LATTICES[problem.lattice], problemLength(problem));
  return { grid, sites: serpentine(grid, problemLength(problem)), foldOf: (sites) => grid.foldOf(sites) };
}

export function startOf(problem: Problem): Start {
  const [length, weight] = [problemLength(problem), problemWeight(problem)];
  const colours = problem.plan === 'A' ? bitsOf(problem.sequence) : new Uint8Array(length).fill(1, 0, weight);
  const shape = shapeOf(problem);
  const plain = { sequence: sequenceOfBits(colours), fold: shape.foldOf(shape.sites) };
  const coloursAreFree = problem.plan !== 'A' && weight > 0 && weight < length;
  return { ...shape, problem, colours, weight, coloursAreFree, energy: score(LATTICES[problem.lattice], plain).value };
}
