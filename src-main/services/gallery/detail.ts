import type { FindingRun, SolutionDetail } from '#shared/api/gallery.ts';
import type { LibraryEntry } from '#shared/hp/curation.ts';
import type { Solution } from '#shared/hp/solution.ts';
import { UNIQUENESS_LEVELS, type UniquenessLevel } from '#shared/hp/uniqueness.ts';
import { seedOfRun } from '#shared/random.ts';
import { getExperiment } from '../../store/experiments.ts';
import {
  experimentsThatFound,
  isKeptSolution,
  runsThatFound,
  timesFound,
} from '../../store/gallery/solution-reading.ts';
import { entriesOfSolutions } from '../../store/library/entry-reading.ts';
import type { Store } from '../../store/store.ts';
import { solutionThreshold } from '../experiments/index.ts';
import { instanceNameOf } from '../instances/index.ts';
import { publicationOf, storedEquivalents, type StoredEquivalent } from '../library/index.ts';

function mergedAt(level: UniquenessLevel, stored: StoredEquivalent[]): number[] {
  const rank = (one: UniquenessLevel): number => UNIQUENESS_LEVELS.indexOf(one);
  return stored.filter((one) => rank(one.level) <= rank(level)).map(({ id }) => id);
}

export function solutionDetail(store: Store, solution: Solution, level: UniquenessLevel): SolutionDetail {
  const stored = storedEquivalents(store, solution);
  const entryOf = (id: number): LibraryEntry | null => entriesOfSolutions(store, [id]).at(0) ?? null;
  const own = stored.find((one) => one.level === 'rotation');
  return {
    instance: instanceNameOf(store, solution),
    entry: own ? entryOf(own.id) : null,
    publication: publicationOf(store, solution),
    twins: stored
      .filter((one) => one !== own && isKeptSolution(store, one.id))
      .map((twin) => ({ ...twin, entryName: entryOf(twin.id)?.name ?? null, times: timesFound(store, twin.id) })),
    finders: experimentsThatFound(store, mergedAt(level, stored)).map(({ target, targetSource, ...finder }) => ({
      ...finder,
      censored: solution.energy > solutionThreshold(store, { experiment: finder.experiment, target, targetSource }),
    })),
  };
}

export function findingRuns(
  store: Store,
  solution: Solution,
  { level, experiment, ...page }: { level: UniquenessLevel; experiment: number; from: number; limit: number },
): FindingRun[] {
  const { seed } = getExperiment(store, experiment);
  const stored = storedEquivalents(store, solution);
  const ids = mergedAt(level, stored);
  if (ids.length === 0) return [];
  return runsThatFound(store, experiment, ids, page).map(({ id, ...run }) => ({
    ...run,
    seed: seed === null ? run.seed : seedOfRun(seed, run.index),
    level: stored.find((one) => one.id === id)?.level ?? level,
  }));
}
