// Merging, filtering and sorting 100,000 solutions takes SQLite hundreds of milliseconds, and typed arrays a few.
// So each connection keeps the numbers that the gallery needs in memory, and catches up with the file at every call.
import type { Mark } from '#shared/api/gallery.ts';
import { listAnalyses } from '../../store/analyses.ts';
import { experimentTallies } from '../../store/gallery/catalogue-reading.ts';
import { designedSolutions } from '../../store/gallery/design-reading.ts';
import { solutionsOfTables } from '../../store/fold-tables/rows.ts';
import { curatedIds, referencedIds, starredIds } from '../../store/library/entry-sets.ts';
import type { Store } from '../../store/store.ts';
import { paperIds } from '../library/index.ts';
import { readFinds, type ExperimentFinds } from './experiment-finds.ts';
import { SolutionTable } from './solution-table.ts';

/** 1 at the ids of its members. */
export type IdSet = Uint8Array;

export interface Catalogue {
  revision: number;
  solutions: SolutionTable;
  /** Oldest first. */
  experiments: ExperimentFinds[];
  /** The best solutions of every fold table, and every design. */
  tabled: number[];
  /** In the order of adding. */
  curated: number[];
  marks: Record<Mark, IdSet>;
  /** By reversal class, how many of its members the library holds. */
  curatedInClass: Uint8Array;
}

export function idSet(ids: Iterable<number>, size: number): IdSet {
  const set = new Uint8Array(size);
  for (const id of ids) set[id] = 1;
  return set;
}

function readLibrary(
  store: Store,
  { columns, size }: SolutionTable,
): Pick<Catalogue, 'curated' | 'marks' | 'curatedInClass'> {
  const [curated, referenced] = [curatedIds(store), referencedIds(store)];
  const { reversal } = columns;
  const curatedInClass = new Uint8Array(size);
  for (const id of curated) curatedInClass[reversal[id]]++;
  const publishedClasses = idSet(
    [...referenced, ...paperIds(store)].map((id) => reversal[id]),
    size,
  );
  const [published, unpublished] = [new Uint8Array(size), new Uint8Array(size)];
  for (let id = 1; id < size; id++) (publishedClasses[reversal[id]] ? published : unpublished)[id] = 1;
  const marks = {
    curated: idSet(curated, size),
    starred: idSet(starredIds(store), size),
    referenced: idSet(referenced, size),
    duplicate: idSet(
      curated.filter((id) => curatedInClass[reversal[id]] > 1),
      size,
    ),
    published,
    unpublished,
  };
  return { curated, marks, curatedInClass };
}

const catalogues = new WeakMap<Store, Catalogue>();

/** Call it inside `store.read`. Inside a write it could remember rows that are then rolled back. */
export function catalogueOf(store: Store): Catalogue {
  const [known, revision] = [catalogues.get(store), store.revision()];
  if (known?.revision === revision) return known;
  const solutions = known?.solutions ?? new SolutionTable();
  solutions.catchUp(store);
  const knownFinds = new Map(known?.experiments.map((finds) => [finds.experiment, finds]));
  const experiments = experimentTallies(store).map((tally) =>
    readFinds(store, tally, solutions.size, knownFinds.get(tally.experiment)),
  );
  const catalogue = {
    revision,
    solutions,
    experiments,
    tabled: [...solutionsOfTables(store, null), ...listAnalyses(store).flatMap((one) => designedSolutions(store, one))],
    ...readLibrary(store, solutions),
  };
  catalogues.set(store, catalogue);
  return catalogue;
}
