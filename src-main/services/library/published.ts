import type { Publication } from '#shared/hp/curation.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { equivalents, type UniquenessLevel } from '#shared/hp/uniqueness.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold } from '#shared/lattice/symmetry.ts';
import { citationOfSpelling } from '../../store/library/entry-reading.ts';
import type { Store } from '../../store/store.ts';
import { PAPER_SOLUTIONS } from '../references.ts';

/** In the order that `equivalents` gives them. */
const LEVEL_OF_EQUIVALENT: readonly UniquenessLevel[] = ['rotation', 'mirror', 'reversal', 'reversal'];

const PAPER_CITATIONS = new Map(
  PAPER_SOLUTIONS.map(({ lattice, sequence, fold, source }) => [
    `${lattice} ${sequence}.${canonicalFold(LATTICES[lattice], fold)}`,
    source,
  ]),
);

/** The closest match among the paper's solutions and the user's references, up to mirror image and reversal. */
export function publicationOf(store: Store, solution: Omit<Solution, 'energy'>): Publication | null {
  const { lattice } = solution;
  for (const [at, { sequence, fold }] of equivalents(LATTICES[lattice], solution, 'reversal').entries()) {
    const citation =
      PAPER_CITATIONS.get(`${lattice} ${sequence}.${fold}`) ?? citationOfSpelling(store, lattice, sequence, fold);
    if (citation) return { citation, level: LEVEL_OF_EQUIVALENT[at] };
  }
  return null;
}
