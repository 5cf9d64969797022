// Every bound here is a theorem, since runs that meet one are called optimal. docs/exact.md gives the arguments.
import type { Lattice } from '../lattice/lattice.ts';
import { LATTICES } from '../lattice/lattices.ts';
import { mostAdjacentPairs, pairsByLayers, type MostPairs } from '../lattice/packing.ts';
import { contactGraph } from './design/contact-graph.ts';
import { designTable } from './design/design-table.ts';
import { energyOfContacts } from './energy.ts';
import type { Problem } from './problem.ts';
import { weightOf } from './sequence.ts';

export interface EnergyBound {
  /** No solution has a lower energy. */
  energy: number;
  /** The argument that gives it, to fit in "the … bound". */
  name: string;
}

const QUICK_TABLE_CELLS = 2 ** 21;

const bound = (name: string, contacts: number): EnergyBound => ({ name, energy: energyOfContacts(contacts) });

/** Each H has so many sides that no bond takes, and so many other H that it could touch. */
function sidesBound(lattice: Lattice, sequence: string): EnergyBound {
  const ofParity = [0, 0];
  for (let bead = 0; bead < sequence.length; bead++) if (sequence[bead] === 'H') ofParity[bead % 2]++;
  const sides = [0, 0];
  for (let bead = 0; bead < sequence.length; bead++) {
    if (sequence[bead] !== 'H') continue;
    const bonded = (sequence[bead - 1] ?? '') + (sequence[bead + 1] ?? '');
    const others = lattice.bipartite ? ofParity[1 - (bead % 2)] : ofParity[0] + ofParity[1] - 1;
    sides[bead % 2] += Math.min(lattice.directions.length - bonded.length, others - weightOf(bonded));
  }
  return lattice.bipartite
    ? bound('parity', Math.min(...sides))
    : bound('neighbour', Math.floor((sides[0] + sides[1]) / 2));
}

/** The best case of `sidesBound` over all sequences of a length and weight. */
function anySidesBound(lattice: Lattice, length: number, weight: number): EnergyBound {
  const sidesOf = (beads: number, ends: number): number =>
    beads * (lattice.directions.length - 2) + Math.min(beads, ends);
  if (!lattice.bipartite) return bound('neighbour', Math.floor(sidesOf(weight, 2) / 2));
  const evenEnds = 1 + (length % 2);
  let most = 0;
  for (let odd = Math.max(0, weight - Math.ceil(length / 2)); odd <= Math.min(weight, length >> 1); odd++) {
    const even = weight - odd;
    most = Math.max(most, Math.min(sidesOf(even, evenEnds), sidesOf(odd, 2 - evenEnds), even * odd));
  }
  return bound('parity', most);
}

/**
 * The H beads, alone or with some of the P loops between them, have only so many adjacent pairs, and their bonds
 * are among those. `loops` are the loops' lengths, shortest first.
 */
function packedContacts(pairsOf: (sites: number) => number, weight: number, loops: readonly number[]): number {
  let sites = weight;
  let bonds = Math.max(0, weight - 1 - loops.length);
  let most = pairsOf(sites) - bonds;
  for (const loop of loops) {
    sites += loop;
    bonds += loop + 1;
    most = Math.min(most, pairsOf(sites) - bonds);
  }
  return most;
}

/** The best case of `packedContacts`: for any number of loops, they take every P and are as even as can be. */
function anyPackedContacts(pairsOf: (sites: number) => number, length: number, weight: number): number {
  const spare = length - weight;
  let most = 0;
  for (let count = 0; count <= Math.min(weight - 1, spare); count++) {
    const loops: number[] = [];
    for (let index = 0; index < count; index++) loops.push(Math.floor((spare + index) / count));
    most = Math.max(most, packedContacts(pairsOf, weight, loops));
  }
  return most;
}

function candidateBounds(problem: Problem, mostPairs: MostPairs): EnergyBound[] {
  const lattice = LATTICES[problem.lattice];
  const packing = lattice.dimensions === 2 ? 'perimeter' : 'surface';
  const pairs: number[] = [];
  const pairsOf = (sites: number): number => (pairs[sites] ??= mostPairs(lattice.name, sites));
  if (problem.plan === 'A') {
    const { sequence } = problem;
    const loops = sequence.split('H').slice(1, -1);
    const lengths = loops.map((loop) => loop.length).filter((length) => length > 0);
    lengths.sort((a, b) => a - b);
    return [sidesBound(lattice, sequence), bound(packing, packedContacts(pairsOf, weightOf(sequence), lengths))];
  }
  const { weight } = problem;
  if (problem.plan === 'C') {
    const { length } = problem;
    return [anySidesBound(lattice, length, weight), bound(packing, anyPackedContacts(pairsOf, length, weight))];
  }
  const table = designTable(contactGraph(lattice, problem.fold), weight, QUICK_TABLE_CELLS);
  return [bound('contact-graph', table.best(0, 0, weight) >> 1), bound(packing, pairsOf(weight))];
}

/** The strongest bound that is quick enough to follow typing. For Plan B on the square lattice it is the optimum. */
export function energyBound(problem: Problem, mostPairs = mostAdjacentPairs): EnergyBound {
  return candidateBounds(problem, mostPairs).reduce((best, next) => (next.energy > best.energy ? next : best));
}

/**
 * Where a run with no target stops, and the lowest target that one may have. A seed's run depends on it, so it never
 * changes, though on fcc `energyBound` is stronger.
 */
export function stoppingBound(problem: Problem): EnergyBound {
  return energyBound(problem, pairsByLayers);
}
