// Plan B: which beads of a given fold to make H.
import { contactGraph, type Vertex } from '#shared/hp/design/contact-graph.ts';
import { designTable, type DesignTable } from '#shared/hp/design/design-table.ts';
import { score, type Coordinate } from '#shared/hp/energy.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { isProven, MAX_LISTED_SOLUTIONS, toWholeNumber, type ProofOutcome } from '#shared/proofs/proof.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold, mirroredFold, reversedFold } from '#shared/lattice/symmetry.ts';
import { Effort, runsToEnd } from '../../search-parts/effort.ts';
import type { Census } from '../tally.ts';
import { countDesigns } from './design-count.ts';
import { searchDesigns } from '../../search-parts/design-search.ts';

export type DesignProblem = Extract<Problem, { plan: 'B' }>;

const TABLE_CELLS = 2 ** 24;

function tableFor(
  { lattice, fold, weight }: DesignProblem,
  palindromic = false,
): { graph: Vertex[]; table: DesignTable } {
  const graph = contactGraph(LATTICES[lattice], fold, palindromic);
  return { graph, table: designTable(graph, weight, TABLE_CELLS) };
}

/** Improves `known` in place until it is proven. `pause` is called every few milliseconds, and may interrupt. */
export function proveDesign(problem: DesignProblem, known: ProofOutcome, pause: () => void): void {
  const { fold, weight } = problem;
  const { graph, table } = tableFor(problem);
  const tableBound = 0 - (table.best(0, 0, weight) >> 1);
  if (tableBound > known.lowerBound) Object.assign(known, { lowerBound: tableBound, boundName: 'contact-graph' });
  const exhausted = runsToEnd((proven) => {
    const visit = (sequence: string): void => {
      known.best = { sequence, fold };
      known.energy = score(LATTICES[problem.lattice], known.best).value;
      if (isProven(known)) proven();
    };
    searchDesigns({ graph, table, weight, minContacts: () => 1 - known.energy, visit }, new Effort(pause));
  });
  if (exhausted && !isProven(known)) Object.assign(known, { lowerBound: known.energy, boundName: null });
}

/** Counts the sequences at or below an energy. Null if the memory would not do. */
export function countDesignsAt(problem: DesignProblem, energy: number, pause: () => void): Census | null {
  const { fold, weight } = problem;
  const lattice = LATTICES[problem.lattice];
  const effort = new Effort(pause);
  const wanted = { weight, minContacts: Math.max(0, -energy) };
  const { graph, table } = tableFor(problem);
  const all = countDesigns(table, wanted, effort);
  // Read backwards, a design is one for the same fold only if the fold is its own reverse. They then pair off,
  // except for the palindromes.
  const ownReverse = [canonicalFold(lattice, fold), mirroredFold(lattice, fold)].includes(reversedFold(lattice, fold));
  const unpaired = ownReverse && all !== null ? countDesigns(tableFor(problem, true).table, wanted, effort) : all;
  if (all === null || unpaired === null) return null;

  const listed: Coordinate[] | null = all <= MAX_LISTED_SOLUTIONS ? [] : null;
  if (listed) {
    const visit = (sequence: string): void => void listed.push({ sequence, fold });
    searchDesigns({ graph, table, weight, minContacts: () => wanted.minContacts, visit }, effort);
  }
  const sequences = toWholeNumber(all);
  return {
    solutions: { rotation: sequences, mirror: sequences, reversal: toWholeNumber((all + unpaired) / 2n) },
    listed,
  };
}
