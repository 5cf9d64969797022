import { sitesOf, touchingPairs } from '#shared/lattice/fold.ts';
import type { Lattice } from '#shared/lattice/lattice.ts';

/** For each bead of a feasible fold, the beads that it would be in contact with if both were H. */
export type Partners = readonly (readonly number[])[];

export function partnersIn(lattice: Lattice, fold: string): Partners {
  const partners = Array.from({ length: fold.length + 1 }, (): number[] => []);
  for (const [earlier, later] of touchingPairs(lattice, sitesOf(lattice, fold))) {
    partners[earlier].push(later);
    partners[later].push(earlier);
  }
  return partners;
}
