import type { Publication } from '#shared/hp/curation.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold } from '#shared/lattice/symmetry.ts';
import { citationOfSpelling } from '../../store/library/entry-reading.ts';
import { rowOfSpelling } from '../../store/solutions.ts';
import type { Store } from '../../store/store.ts';
import { PAPER_SOLUTIONS } from '../references.ts';
import { equivalentsByLevel } from './twins.ts';

const PAPER_CITATIONS = new Map(
  PAPER_SOLUTIONS.map(({ lattice, sequence, fold, source }) => [
    `${lattice} ${sequence}.${canonicalFold(LATTICES[lattice], fold)}`,
    source,
  ]),
);
const PAPER_EQUIVALENTS = PAPER_SOLUTIONS.flatMap(equivalentsByLevel);

/** The closest match among the paper's solutions and the user's references, up to mirror image and reversal. */
export function publicationOf(store: Store, solution: Omit<Solution, 'energy'>): Publication | null {
  for (const { lattice, sequence, fold, level } of equivalentsByLevel(solution)) {
    const citation =
      PAPER_CITATIONS.get(`${lattice} ${sequence}.${fold}`) ?? citationOfSpelling(store, lattice, sequence, fold);
    if (citation) return { citation, level };
  }
  return null;
}

/** The stored solutions that are the paper's, up to mirror image and reversal. */
export function paperIds(store: Store): number[] {
  return PAPER_EQUIVALENTS.flatMap((one) => rowOfSpelling(store, one.lattice, one)?.id ?? []);
}
