import { z } from 'zod';
import type { LibraryEntry } from '../hp/curation.ts';
import type { Solution } from '../hp/solution.ts';
import type { Experiment } from '../studies/experiment.ts';
import type { LatticeName } from '../lattice/lattice.ts';
import { LIMITS } from '../limits.ts';
import { command, query } from './method.ts';
import { latticeSchema, nameSchema, noInput } from '../schemas.ts';

const ownInstanceSchema = z.object({
  name: nameSchema,
  lattice: latticeSchema,
  sequence: z.string(),
  /** In turn digits. As work in progress, it may be infeasible. */
  fold: z.string().nullable().default(null),
  /** Where it came from, such as the scheme that reduced its amino acids. */
  note: z.string().max(LIMITS.maxNoteLength, `A note has at most ${LIMITS.maxNoteLength} characters.`).default(''),
});
export type OwnInstance = z.output<typeof ownInstanceSchema>;

export interface ReferenceFacts {
  bestKnownEnergy: number;
  /** According to the literature. */
  provenOptimal: boolean;
  source: string;
  /** Who found the instance's `fold`. */
  foldSource: string | null;
}

/** A named sequence. Its name, in any letter case, is what identifies it. */
export interface Instance {
  name: string;
  lattice: LatticeName;
  sequence: string;
  fold: string | null;
  note: string;
  /** Null for the user's own. */
  reference: ReferenceFacts | null;
}

export interface ListedInstance extends Instance {
  /** Its lowest fold in the workspace, whatever found it. */
  best: Solution | null;
}

export interface InstanceList {
  /** The user's own in natural order of name, and then the bundled ones. */
  instances: ListedInstance[];
  /** How many of the user's own matched, but were past the limit. */
  more: number;
}

export interface InstanceSet {
  name: string;
  size: number;
}

/** What the workspace has done with a sequence. Newest first, but for `kept`, which is lowest first. */
export interface InstanceWork {
  /** Its best fold on each other lattice that it has been folded on. */
  elsewhere: Solution[];
  experiments: Pick<Experiment, 'experiment' | 'name' | 'solver' | 'state' | 'best'>[];
  /** How many older experiments are left out. */
  moreExperiments: number;
  tables: { table: number; name: string }[];
  kept: LibraryEntry[];
  moreKept: number;
}

const named = z.object({ name: nameSchema });
const names = z.array(nameSchema);
const filterSchema = z.object({
  /** Every word must occur in the name, lattice, sequence, note or source. */
  search: z.string().max(LIMITS.maxLength).default(''),
  /** Only the members of this set. */
  set: nameSchema.nullish(),
  /** Only those with these names. */
  names: names.nullish(),
});
export type InstanceFilter = z.output<typeof filterSchema>;

const removedSchema = z.object({
  instances: z.array(ownInstanceSchema),
  sets: z.array(named.extend({ members: names })),
});
/** All that it takes to undo a removal. */
export type RemovedInstances = z.output<typeof removedSchema>;

export const instanceMethods = {
  'instances.list': query(filterSchema.extend({ limit: z.int().positive().default(1000) })).returns<InstanceList>(),
  /** Of all that `instances.list` would give with no limit. */
  'instances.names': query(filterSchema).returns<string[]>(),
  'instances.get': query(named).returns<ListedInstance>(),
  'instances.work': query(z.object({ lattice: latticeSchema, sequence: z.string() })).returns<InstanceWork>(),
  /** This name if no instance has it, or else the name with a number. */
  'instances.freeName': query(named).returns<string>(),
  'instances.create': command(ownInstanceSchema).returns<{ name: string }>(),
  'instances.update': command(ownInstanceSchema).returns<null>(),
  'instances.rename': command(named.extend({ newName: nameSchema })).returns<{ name: string }>(),
  'instances.delete': command(named).returns<null>(),
  /** Bundled ones among them stay. */
  'instances.remove': command(z.object({ names })).returns<RemovedInstances>(),
  'instances.restore': command(removedSchema).returns<null>(),
  'sets.list': query(noInput).returns<InstanceSet[]>(),
  /** Makes the set if there is none. */
  'sets.add': command(named.extend({ members: names })).returns<{ name: string }>(),
  /** The instances stay. A set goes with its last member. */
  'sets.takeOut': command(named.extend({ members: names })).returns<null>(),
  'sets.rename': command(named.extend({ newName: nameSchema })).returns<null>(),
};
