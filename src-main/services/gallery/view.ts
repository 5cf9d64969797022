// From a scope to a list: filter, merge at the level, sort, group.
import type { GroupPlace, View } from '#shared/api/gallery.ts';
import type { Store } from '../../store/store.ts';
import { catalogueOf, type Catalogue, type IdSet } from './catalogue.ts';
import { filtered, groupNumbering } from './filter.ts';
import { membersOf, type Members } from './scope.ts';
import { sortedBy } from './stable-sort.ts';

/** The unique solutions of a view. Each is a class, which is there if any of its members passes the filter. */
export interface Selection {
  catalogue: Catalogue;
  members: Members;
  passing: Int32Array;
  /** The member that stands for each class, in the order that the classes arrived. */
  shown: Int32Array;
  /** These two are by the id of that member, and cover its whole class. */
  times: Int32Array;
  reached: IdSet;
}

export function select(store: Store, view: View): Selection {
  const catalogue = catalogueOf(store);
  const members = membersOf(store, catalogue, view);
  const passing = filtered(store, catalogue, members.ids, view);
  const { columns, size } = catalogue.solutions;
  const { curated, starred } = catalogue.marks;
  const classOf = columns[view.level];

  // The first to arrive stands for its class, unless the user has curated another.
  const standIns = new Int32Array(size);
  for (let at = 0; at < passing.length; at++) {
    const id = passing[at];
    const other = standIns[classOf[id]];
    if (other === 0 || curated[id] + starred[id] > curated[other] + starred[other]) standIns[classOf[id]] = id;
  }

  const [shown, times] = [new Int32Array(passing.length), new Int32Array(size)];
  const [reached, listed] = [new Uint8Array(size), new Uint8Array(size)];
  let count = 0;
  for (let at = 0; at < members.ids.length; at++) {
    const id = members.ids[at];
    const standIn = standIns[classOf[id]];
    if (standIn === 0) continue;
    if (!listed[standIn]) shown[count++] = standIn;
    listed[standIn] = 1;
    times[standIn] += members.times[id];
    reached[standIn] |= members.reached[id];
  }
  return { catalogue, members, passing, shown: shown.subarray(0, count), times, reached };
}

/** Ties go by energy, then by arrival. No thread count changes either. */
function sorted({ catalogue, shown, times }: Selection, { sort, descending }: View): Int32Array {
  const { energy, bbSize } = catalogue.solutions.columns;
  if (sort === 'arrival' || sort === 'name') return descending ? shown.toReversed() : shown;
  if (sort === 'energy') return sortedBy(shown, energy, descending);
  return sortedBy(sortedBy(shown, energy), sort === 'times' ? times : bbSize, descending);
}

export interface Arrangement {
  ids: Int32Array;
  groups: number | null;
  placeAt(position: number): GroupPlace | null;
}

/** Groups stand in the order of their first members. */
export function arrange(selection: Selection, view: View): Arrangement {
  const inOrder = sorted(selection, view);
  if (!view.grouping) return { ids: inOrder, groups: null, placeAt: () => null };

  const { solutions } = selection.catalogue;
  const groupOf = groupNumbering(solutions, view.grouping, view.level);
  const [rankOfGroup, rankOfId] = [new Int32Array(solutions.size).fill(-1), new Int32Array(solutions.size)];
  const starts = new Int32Array(inOrder.length + 1);
  let groups = 0;
  for (let at = 0; at < inOrder.length; at++) {
    const group = groupOf(inOrder[at]);
    if (rankOfGroup[group] < 0) rankOfGroup[group] = groups++;
    rankOfId[inOrder[at]] = rankOfGroup[group];
    starts[rankOfGroup[group] + 1]++;
  }
  for (let rank = 0; rank < groups; rank++) starts[rank + 1] += starts[rank];
  const ids = sortedBy(inOrder, rankOfId);
  return {
    ids,
    groups,
    placeAt(position) {
      const group = rankOfId[ids[position]];
      return { group, member: position - starts[group], size: starts[group + 1] - starts[group] };
    },
  };
}

/** The solutions of a view, in its order. */
export function solutionIds(store: Store, view: View, from = 0, limit = Infinity): number[] {
  return store.read(() => Array.from(arrange(select(store, view), view).ids.subarray(from, from + limit)));
}
