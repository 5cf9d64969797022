import type { GallerySummary, View } from '#shared/api/gallery.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { listTags } from '../../store/library/entry-sets.ts';
import type { Store } from '../../store/store.ts';
import { arrange, select } from './view.ts';

function countClasses(ids: Int32Array, classOf: Int32Array): number {
  const seen = new Uint8Array(classOf.length);
  let count = 0;
  for (let at = 0; at < ids.length; at++) {
    count += 1 - seen[classOf[ids[at]]];
    seen[classOf[ids[at]]] = 1;
  }
  return count;
}

function valuesAmong(ids: Int32Array, column: Int32Array): number[] {
  const values = new Set<number>();
  // Neighbours mostly come from one experiment and agree, which spares the set.
  for (let at = 0; at < ids.length; at++)
    if (at === 0 || column[ids[at]] !== column[ids[at - 1]]) values.add(column[ids[at]]);
  return [...values].sort((a, b) => a - b);
}

export function gallerySummary(store: Store, view: View): GallerySummary {
  const selection = select(store, view);
  const { catalogue, members, passing, shown } = selection;
  const { columns } = catalogue.solutions;
  return {
    unique: {
      rotation: passing.length,
      mirror: countClasses(passing, columns.mirror),
      reversal: countClasses(passing, columns.reversal),
    },
    groups: view.grouping && arrange(selection, view).groups,
    unfiltered: countClasses(members.ids, columns[view.level]),
    published: shown.reduce((sum, id) => sum + catalogue.marks.published[id], 0),
    censoredRuns: members.experiments.reduce((sum, { finishedRuns, hits }) => sum + finishedRuns - hits, 0),
    untargeted: members.experiments.some(({ target, threshold }) => threshold > target),
    facets: {
      lattices: valuesAmong(members.ids, columns.lattice).map((lattice) => LATTICE_NAMES[lattice]),
      energy: valuesAmong(members.ids, columns.energy),
      length: valuesAmong(members.ids, columns.length),
      weight: valuesAmong(members.ids, columns.weight),
      tags: listTags(store).map(({ tag }) => tag),
    },
  };
}
