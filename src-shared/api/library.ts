import { z } from 'zod';
import type { Collection, LibraryEntry } from '../hp/curation.ts';
import type { Solution } from '../hp/solution.ts';
import { LIMITS } from '../limits.ts';
import { formatNumber } from '../text.ts';
import { coordinateSchema } from './gallery.ts';
import { command, query } from './method.ts';
import { idSchema, nameSchema, noInput } from '../schemas.ts';

function textOfAtMost(what: string, length: number): z.ZodString {
  return z.string().max(length, `${what} has at most ${formatNumber(length)} characters.`);
}

export const entryTextSchemas = {
  name: textOfAtMost('A name', LIMITS.maxNameLength).trim(),
  note: textOfAtMost('A note', LIMITS.maxNoteLength),
  citation: textOfAtMost('A citation', LIMITS.maxNoteLength).trim(),
};
export type EntryField = keyof typeof entryTextSchemas;

const curationSchema = z
  .object({ ...entryTextSchemas, starred: z.boolean(), tags: z.array(nameSchema), collections: z.array(nameSchema) })
  .partial();

/** Turning a star, tag or collection on also puts a solution in the library. */
const labelSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('star') }),
  z.object({ kind: z.literal('tag'), name: nameSchema }),
  z.object({ kind: z.literal('collection'), name: nameSchema }),
]);
export type Label = z.output<typeof labelSchema>;

export interface TagUse {
  tag: string;
  size: number;
}

export interface LibraryOverview {
  entries: number;
  starred: number;
  referenced: number;
  duplicates: number;
  collections: Collection[];
  tags: TagUse[];
}

export interface CitedSolution extends Solution {
  figure: number;
  name: string;
  citation: string;
}

export interface LabelChange {
  changed: number[];
  /** The solutions that were not yet in the library. */
  added: number[];
}

const ids = z.array(idSchema);
const someSolutions = z.object({ ids });
const labelling = { label: labelSchema, on: z.boolean() };
const oneCollection = z.object({ collection: idSchema });

export const libraryMethods = {
  'library.overview': query(noInput).returns<LibraryOverview>(),
  /** With how many of the workspace's runs ended with each, mirror images and reversals included. */
  'library.paper': query(noInput).returns<(CitedSolution & { times: number })[]>(),
  /** Scores any feasible fold and adds it. An entry that is there already only gains. */
  'library.add': command(curationSchema.extend({ solution: coordinateSchema })).returns<{
    entry: LibraryEntry;
    isNew: boolean;
  }>(),
  'library.keep': command(someSolutions).returns<{ added: number }>(),
  'library.label': command(someSolutions.extend(labelling)).returns<LabelChange>(),
  /** Takes what `library.label` was given and gave. An entry that it added stays only if it has gained something since. */
  'library.undoLabel': command(z.object({ ...labelling, changed: ids, added: ids })).returns<null>(),
  /** Adds the solution if need be. Refuses if the text is no longer `was`, so that one window never silently overwrites another. */
  'library.write': command(
    z.object({
      solution: coordinateSchema,
      field: z.enum(['name', 'note', 'citation']),
      text: z.string(),
      was: z.string(),
    }),
  ).returns<{ text: string }>(),
  'library.remove': command(someSolutions).returns<null>(),
  'collections.create': command(z.object({ name: nameSchema })).returns<{ collection: number }>(),
  'collections.rename': command(oneCollection.extend({ name: nameSchema })).returns<null>(),
  /** Its solutions stay in the library. */
  'collections.delete': command(oneCollection).returns<null>(),
};
