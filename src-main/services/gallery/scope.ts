import { hasRuns, isLibraryScope, type Scope, type View } from '#shared/api/gallery.ts';
import { getAnalysis } from '../../store/analyses.ts';
import { getExperiment } from '../../store/experiments.ts';
import { solutionsOfTables } from '../../store/fold-tables/rows.ts';
import { tableHead } from '../../store/fold-tables/tables.ts';
import { designedSolutions } from '../../store/gallery/design-reading.ts';
import { getCollection } from '../../store/library/collections.ts';
import { curatedIds, memberIds } from '../../store/library/entry-sets.ts';
import type { Store } from '../../store/store.ts';
import { getStudy } from '../../store/studies.ts';
import { idSet, type Catalogue, type IdSet } from './catalogue.ts';
import type { ExperimentFinds } from './experiment-finds.ts';

/** The solutions of a scope, at the rotation level and before any filter. */
export interface Members {
  experiments: ExperimentFinds[];
  /** In order of arrival. */
  ids: Int32Array;
  /** By id. */
  times: Int32Array;
  /** Those that some run ended with without falling short. */
  reached: IdSet;
}

function experimentsOf(store: Store, { experiments }: Catalogue, scope: Scope): ExperimentFinds[] {
  if (scope.kind === 'experiment') {
    const { experiment } = getExperiment(store, scope.experiment);
    return experiments.filter((finds) => finds.experiment === experiment);
  }
  if (scope.kind === 'study') {
    const { study } = getStudy(store, scope.study);
    return experiments.filter((finds) => finds.study === study);
  }
  return hasRuns(scope) || isLibraryScope(scope) ? experiments : [];
}

function gatherFinds({ solutions }: Catalogue, experiments: ExperimentFinds[], withCensored: boolean): Members {
  const { size, columns } = solutions;
  const { energy } = columns;
  const [ids, times, reached] = [new Int32Array(size), new Int32Array(size), new Uint8Array(size)];
  let count = 0;
  for (const { ids: found, times: timesFound, threshold } of experiments) {
    for (let at = 0; at < found.length; at++) {
      const id = found[at];
      if (energy[id] <= threshold) reached[id] = 1;
      else if (!withCensored) continue;
      if (times[id] === 0) ids[count++] = id;
      times[id] += timesFound[at];
    }
  }
  return { experiments, ids: ids.subarray(0, count), times, reached };
}

/** A fold table's solutions, and designs, come from no run. They follow those that do. */
function withTabled(members: Members, tabled: readonly number[]): Members {
  const { times, reached } = members;
  const added: number[] = [];
  for (const id of tabled) {
    if (times[id] === 0 && !reached[id]) added.push(id);
    reached[id] = 1;
  }
  const ids = new Int32Array(members.ids.length + added.length);
  ids.set(members.ids);
  ids.set(added, members.ids.length);
  return { ...members, ids };
}

function tabledIn(store: Store, { tabled }: Catalogue, scope: Scope): readonly number[] {
  if (scope.kind === 'table') return solutionsOfTables(store, tableHead(store, scope.table).table);
  if (scope.kind === 'designs') return designedSolutions(store, getAnalysis(store, scope.designs));
  return scope.kind === 'workspace' ? tabled : [];
}

export function membersOf(store: Store, catalogue: Catalogue, { scope, withCensored, sort }: View): Members {
  const experiments = experimentsOf(store, catalogue, scope);
  if (!isLibraryScope(scope))
    return withTabled(gatherFinds(catalogue, experiments, withCensored), tabledIn(store, catalogue, scope));

  let ids = sort === 'name' ? curatedIds(store, 'name') : catalogue.curated;
  if (scope.kind === 'collection') {
    const { collection } = getCollection(store, scope.collection);
    const isMember = idSet(memberIds(store, collection), catalogue.solutions.size);
    ids = ids.filter((id) => isMember[id]);
  }
  const { times } = gatherFinds(catalogue, experiments, true);
  return { experiments: [], ids: Int32Array.from(ids), times, reached: catalogue.marks.curated };
}
