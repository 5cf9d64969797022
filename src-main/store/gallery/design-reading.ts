import type { DesignPart } from '#shared/analyses/designs.ts';
import type { Analysis } from '#shared/analyses/analysis.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { canonicalFold } from '#shared/lattice/symmetry.ts';
import { partsOf } from '../analyses.ts';
import { rowOfSpelling } from '../solutions.ts';
import type { Store } from '../store.ts';

/** The ids of the solutions that it has designed so far. An analysis of another kind has none. */
export function designedSolutions(store: Store, { analysis, settings }: Analysis): number[] {
  if (settings.kind !== 'design') return [];
  const fold = canonicalFold(LATTICES[settings.lattice], settings.fold);
  return partsOf<DesignPart>(store, analysis)
    .flatMap(({ result }) => result.designs)
    .flatMap(({ sequence }) => rowOfSpelling(store, settings.lattice, { sequence, fold })?.id ?? []);
}
