import { z } from 'zod';
import type { LibraryEntry, Publication } from '../hp/curation.ts';
import type { Solution } from '../hp/solution.ts';
import type { StoredRun } from '../hp/run.ts';
import { UNIQUENESS_LEVELS, type Count, type UniquenessLevel } from '../hp/uniqueness.ts';
import type { LatticeName } from '../lattice/lattice.ts';
import { query } from './method.ts';
import { idSchema, latticeSchema, noInput } from '../schemas.ts';

export const MAX_PAGE_SIZE = 10_000;

const scopeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('experiment'), experiment: idSchema }),
  z.object({ kind: z.literal('study'), study: idSchema }),
  z.object({ kind: z.literal('table'), table: idSchema }),
  z.object({ kind: z.literal('designs'), designs: idSchema }),
  z.object({ kind: z.literal('workspace') }),
  z.object({ kind: z.literal('library') }),
  z.object({ kind: z.literal('collection'), collection: idSchema }),
]);
export type Scope = z.output<typeof scopeSchema>;

export function isLibraryScope({ kind }: Scope): boolean {
  return kind === 'library' || kind === 'collection';
}

export function hasRuns({ kind }: Scope): boolean {
  return kind === 'experiment' || kind === 'study' || kind === 'workspace';
}

/** `referenced`: the user gave it a citation. `duplicate`: the library also holds its mirror image or reversal. */
const markSchema = z.enum(['starred', 'curated', 'published', 'unpublished', 'referenced', 'duplicate']);
export type Mark = z.output<typeof markSchema>;

/** `twins` are mirror images and reversals of each other. */
const groupingSchema = z.enum(['sequence', 'contacts', 'twins']);
export type Grouping = z.output<typeof groupingSchema>;

const limit = z.int().nullable().default(null);
/** Both ends are included. */
const rangeSchema = z.object({ min: limit, max: limit }).prefault({});
export type Range = z.output<typeof rangeSchema>;

/** Every part must hold. An empty part lets everything through. */
export const filterSchema = z.object({
  lattice: latticeSchema.nullable().default(null),
  energy: rangeSchema,
  length: rangeSchema,
  weight: rangeSchema,
  /** A part of the sequence. */
  sequence: z
    .string()
    .regex(/^[HP]*$/, 'Only H and P are beads.')
    .default(''),
  tag: z.string().nullable().default(null),
  mark: markSchema.nullable().default(null),
  /** A part of a library entry's name, note, citation or tags, or of its instance's name. */
  text: z.string().default(''),
  /** One group alone: the one that has this solution. */
  groupOf: z.object({ grouping: groupingSchema, id: idSchema }).nullable().default(null),
});
export type Filter = z.output<typeof filterSchema>;

export const viewSchema = z.object({
  scope: scopeSchema,
  level: z.enum(UNIQUENESS_LEVELS).default('rotation'),
  /** Adds the best fold of every run that fell short. */
  withCensored: z.boolean().default(false),
  filter: filterSchema.prefault({}),
  /** `arrival` is the order of the runs that first found them, or of adding to the library. `name` is the library's. */
  sort: z.enum(['energy', 'bbSize', 'times', 'arrival', 'name']).default('energy'),
  descending: z.boolean().default(false),
  grouping: groupingSchema.nullable().default(null),
});
export type View = z.output<typeof viewSchema>;
export type ViewRequest = z.input<typeof viewSchema>;

export interface ScopeName {
  kind: 'study' | 'experiment' | 'table' | 'designs';
  id: number;
  name: string;
}

export interface GroupPlace {
  /** Both from 0. */
  group: number;
  member: number;
  size: number;
}

/** One unique solution, shown by one of the solutions that are merged into it at the view's level. */
export interface GalleryItem extends Solution {
  id: number;
  /** The name of the instance that has its sequence. */
  instance: string | null;
  bbSize: number;
  /** The runs that ended with it. In the library, those of the whole workspace. */
  times: number;
  /** Only runs that fell short found it. */
  censored: boolean;
  entry: Pick<LibraryEntry, 'name' | 'starred' | 'tags'> | null;
  /** The library holds its mirror image or its reversal. */
  twinInLibrary: boolean;
  publication: Publication | null;
  place: GroupPlace | null;
}

export interface GalleryPage {
  total: number;
  groups: number | null;
  from: number;
  items: GalleryItem[];
}

/** What the scope holds before any filter, for the filters to offer. */
export interface Facets {
  lattices: LatticeName[];
  energy: number[];
  length: number[];
  weight: number[];
  tags: string[];
}

export interface GallerySummary {
  /** Of the solutions that pass the filter. */
  unique: Count;
  /** These three are at the view's level. */
  groups: number | null;
  unfiltered: number;
  published: number;
  censoredRuns: number;
  /** Some experiment had no target, so its solutions are those of the lowest energy that it found. */
  untargeted: boolean;
  facets: Facets;
}

export interface DiscoveryCurve {
  /** Of one imported experiment: its runs whose solution is not known, if it has any. */
  unverifiedRuns?: number;
  runs: number;
  unique: number;
  /** The solutions that exactly one run found. */
  foundOnce: number;
  /** The runs that it took to find them all. */
  lastNewRun: number;
  /** [runs, unique solutions among them]. Every point is exact, but a long curve is thinned. */
  points: [number, number][];
}

export interface Twin extends Solution {
  id: number;
  /** The lowest level at which it counts as the same solution. */
  level: UniquenessLevel;
  /** Null unless it is in the library. */
  entryName: string | null;
  times: number;
}

export interface Finder {
  experiment: number;
  study: number | null;
  name: string;
  solver: string;
  /** The file's name, if its runs came from outside. */
  importedFrom: string | null;
  times: number;
  censored: boolean;
}

export interface SolutionDetail {
  instance: string | null;
  entry: LibraryEntry | null;
  publication: Publication | null;
  /** The mirror image and reversals that the workspace holds. */
  twins: Twin[];
  /** The experiments that found it, at the level asked for. */
  finders: Finder[];
}

export interface FindingRun extends Pick<StoredRun, 'index' | 'seed' | 'walkLength' | 'probes'> {
  /** The lowest level at which its solution counts as the one asked about. */
  level: UniquenessLevel;
}

export const coordinateSchema = z.object({ lattice: latticeSchema, sequence: z.string(), fold: z.string() });
const oneSolution = z.object({ solution: coordinateSchema, level: viewSchema.shape.level });
const from = z.int().nonnegative().default(0);
const page = { from, limit: z.int().min(1).max(MAX_PAGE_SIZE) };

export const galleryMethods = {
  'gallery.page': query(viewSchema.extend(page)).returns<GalleryPage>(),
  /** In the view's order; to its end unless limited. */
  'gallery.ids': query(viewSchema.extend({ from, limit: z.int().positive().optional() })).returns<number[]>(),
  'gallery.summary': query(viewSchema).returns<GallerySummary>(),
  'gallery.curve': query(viewSchema).returns<DiscoveryCurve>(),
  'scopes.list': query(noInput).returns<ScopeName[]>(),
  /** In the order given, leaving out any that is gone. */
  'solutions.get': query(z.object({ ids: z.array(idSchema).max(MAX_PAGE_SIZE) })).returns<Solution[]>(),
  /** For any feasible fold, stored or not. */
  'solutions.detail': query(oneSolution).returns<SolutionDetail>(),
  'solutions.runs': query(oneSolution.extend({ experiment: idSchema, ...page })).returns<FindingRun[]>(),
};
