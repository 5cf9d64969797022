import { sitesOf, touchingPairs } from '#shared/lattice/fold.ts';
import type { Lattice } from '#shared/lattice/lattice.ts';

/** For each bead of a feasible fold, the beads that it would be in contact with if both were H. */
export type ContactGraph = readonly (readonly number[])[];

export function contactGraph(lattice: Lattice, fold: string): ContactGraph {
  const graph = Array.from({ length: fold.length + 1 }, (): number[] => []);
  for (const [earlier, later] of touchingPairs(lattice, sitesOf(lattice, fold))) {
    graph[earlier].push(later);
    graph[later].push(earlier);
  }
  return graph;
}
