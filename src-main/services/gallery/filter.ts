import type { Grouping, View } from '#shared/api/gallery.ts';
import type { UniquenessLevel } from '#shared/hp/uniqueness.ts';
import { LATTICE_NAMES } from '#shared/lattice/lattice.ts';
import { idsMentioning, taggedIds } from '../../store/library/entry-sets.ts';
import type { Store } from '../../store/store.ts';
import { sequencesWithNameLike } from '../instances/index.ts';
import { idSet, type Catalogue } from './catalogue.ts';
import type { SolutionTable } from './solution-table.ts';

/** Gives a solution's group, as a number below the table's size. At the reversal level, groups read either way too. */
export function groupNumbering(
  solutions: SolutionTable,
  grouping: Grouping,
  level: UniquenessLevel,
): (id: number) => number {
  const column = solutions.columns[grouping === 'twins' ? 'reversal' : grouping];
  if (grouping === 'twins' || level !== 'reversal') return (id) => column[id];
  const { eitherWay } = grouping === 'sequence' ? solutions.sequences : solutions.contactMaps;
  return (id) => eitherWay[column[id]];
}

/** Those of the solutions that pass the view's filter, in the same order. */
export function filtered(
  store: Store,
  { solutions, marks }: Catalogue,
  ids: Int32Array,
  { filter, level }: View,
): Int32Array {
  const { columns, sequences, size } = solutions;
  const passing = ids.slice();
  let count = passing.length;

  function keep(passes: (id: number) => boolean): void {
    let kept = 0;
    for (let at = 0; at < count; at++) if (passes(passing[at])) passing[kept++] = passing[at];
    count = kept;
  }
  const keepMembers = (set: Uint8Array): void => keep((id) => set[id] === 1);

  if (filter.lattice) keep((id) => LATTICE_NAMES[columns.lattice[id]] === filter.lattice);
  for (const name of ['energy', 'length', 'weight'] as const) {
    const [column, { min, max }] = [columns[name], filter[name]];
    if (min !== null) keep((id) => column[id] >= min);
    if (max !== null) keep((id) => column[id] <= max);
  }
  if (filter.mark) keepMembers(marks[filter.mark]);
  if (filter.tag !== null) keepMembers(idSet(taggedIds(store, filter.tag), size));
  if (filter.text) {
    const mentioning = idSet(idsMentioning(store, filter.text), size);
    const named = new Set(sequencesWithNameLike(store, filter.text));
    keep((id) => mentioning[id] === 1 || named.has(sequences.keys[columns.sequence[id]]));
  }
  if (filter.groupOf) {
    const groupOf = groupNumbering(solutions, filter.groupOf.grouping, level);
    const wanted = groupOf(filter.groupOf.id);
    keep((id) => groupOf(id) === wanted);
  }
  if (filter.sequence) keep((id) => sequences.keys[columns.sequence[id]].includes(filter.sequence));
  return passing.subarray(0, count);
}
