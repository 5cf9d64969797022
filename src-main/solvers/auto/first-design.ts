import { contactGraph } from '#shared/hp/design/contact-graph.ts';
import { designTable } from '#shared/hp/design/design-table.ts';
import { score } from '#shared/hp/energy.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { bitsOf } from '#shared/hp/sequence.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { searchDesigns } from '../search-parts/design-search.ts';
import { Effort, runsToEnd } from '../search-parts/effort.ts';
import type { Candidate } from '../search-parts/candidate.ts';

const TABLE_CELLS = 2 ** 18;

/** Plan B: the sequence that dynamic programming likes best. On the square lattice it is optimal. */
export function firstDesign({ lattice, fold, weight }: Problem & { plan: 'B' }): Candidate {
  const graph = contactGraph(LATTICES[lattice], fold);
  const table = designTable(graph, weight, TABLE_CELLS);
  let sequence = '';
  runsToEnd((stop) => {
    const visit = (first: string): void => {
      sequence = first;
      stop();
    };
    searchDesigns({ graph, table, weight, minContacts: () => 0, visit }, new Effort(() => undefined));
  });
  const energy = score(LATTICES[lattice], { sequence, fold }).value;
  return { energy, colours: bitsOf(sequence), sites: new Int32Array() };
}
