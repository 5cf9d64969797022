import { z } from 'zod';
import { RUN_FORMATS, SOLUTION_FORMATS } from '../formats/files/export-formats.ts';
import type { ReadFile, UnreadFile } from '../formats/files/file-reader.ts';
import type { Item } from '../formats/files/item.ts';
import { FOLD_FORMATS } from '../formats/fold-formats.ts';
import { LIMITS } from '../limits.ts';
import type { Experiment } from '../studies/experiment.ts';
import { viewSchema } from './gallery.ts';
import { entryTextSchemas } from './library.ts';
import { command, query } from './method.ts';
import { idSchema, latticeSchema, nameSchema } from '../schemas.ts';

export const PREVIEW_ITEMS = 50;

/** How to read a file. Whatever is left out is worked out from it. */
export const readingSchema = z.object({
  encoding: z.string().optional(),
  lattice: latticeSchema.optional(),
  foldFormat: z.enum(FOLD_FORMATS).optional(),
  zeroIsH: z.boolean().optional(),
  /** A scheme's name, or an H set. */
  scheme: z.string().optional(),
  wrapped: z.boolean().optional(),
  /** The one sheet of a workbook to read. */
  sheet: z.string().optional(),
  skipFaulty: z.boolean().optional(),
  /** For folds that have no sequence: one in any notation, or an instance's name. */
  sequence: z.string().optional(),
  instance: nameSchema.optional(),
  /** For runs that name none. Left out, it is the file's name. */
  solver: nameSchema
    .refine((name) => name.length <= LIMITS.maxNameLength / 2, 'A solver’s name is too long.')
    .optional(),
});
export type ReadingRequest = z.output<typeof readingSchema>;

/** What every imported solution gains. */
export const filingSchema = z.object({
  collection: nameSchema.optional(),
  citation: entryTextSchemas.citation.optional(),
  tags: z.array(nameSchema).default([]),
  /** For the bare sequences, new or existing. Left out, they form a set named after the file. */
  set: nameSchema.optional(),
});
export type Filing = z.output<typeof filingSchema>;

const upload = z.object({ name: z.string(), base64: z.string(), reading: readingSchema });

export interface ItemCounts {
  solutions: number;
  sequences: number;
}

interface Sheets {
  /** A workbook's sheets that hold something. */
  sheets: string[];
  /** Whether it has the columns of runs. Known only if the preview was asked to look for them. */
  holdsRuns?: boolean;
}

export interface ImportedExperiment extends Pick<
  Experiment,
  'name' | 'solver' | 'runs' | 'hits' | 'target' | 'targetSource'
> {
  /** Null until it is stored. */
  experiment: number | null;
  /** Of its folds. */
  bestEnergy: number | null;
  unverifiedRuns: number;
  /** False if the workspace had these very runs. */
  isNew: boolean;
}

export interface ReadPreview extends ItemCounts, Sheets, Omit<ReadFile, 'value'> {
  /** The first few. */
  items: Item[];
  /** Set if it was read as runs, with the first few of their experiments. It then has no items. */
  runs?: { count: number; experimentCount: number; experiments: ImportedExperiment[] };
}

export interface UnreadPreview extends UnreadFile, Sheets {}

export interface ImportOutcome extends ItemCounts {
  /** Those that the workspace did not have yet. */
  added: ItemCounts;
  /** The name under which the first bare sequence is to be found. */
  firstInstance: string | null;
  /** The set that the bare sequences are in, and the table that is folding them. */
  set: string | null;
  table: number | null;
}

export const solutionSourceSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('view'), view: viewSchema, limit: z.int().positive().optional() }),
  /** Picked from a view, whose scope says which collections they take along. */
  z.object({ kind: z.literal('selection'), view: viewSchema, ids: z.array(idSchema) }),
  /** The user's own, or those named or in a set. */
  z.object({
    kind: z.literal('instances'),
    names: z.array(nameSchema).optional(),
    set: nameSchema.optional(),
    limit: z.int().positive().optional(),
  }),
  /** Its rows in order, each with its standing. */
  z.object({ kind: z.literal('table'), table: idSchema, limit: z.int().positive().optional() }),
]);
export type SolutionSource = z.output<typeof solutionSourceSchema>;
export type SolutionRequest = z.input<typeof solutionSourceSchema>;

export interface ExportedFile {
  /** To name the file after. */
  title: string;
  base64: string;
  /** Solutions, sequences or runs. */
  count: number;
  warnings: string[];
}

export const transferMethods = {
  /** With `runs`, a table that has the columns of runs is read as runs. */
  'transfer.preview': query(upload.extend({ runs: z.boolean().default(false) })).returns<ReadPreview | UnreadPreview>(),
  /** All or nothing. A second time changes nothing. */
  'transfer.import': command(
    upload.extend({ filing: filingSchema, fold: z.boolean().default(false) }),
  ).returns<ImportOutcome>(),
  /** All or nothing. A second time changes nothing. `study` is set if the experiments make one. */
  'transfer.importRuns': command(upload).returns<{ experiments: ImportedExperiment[]; study: number | null }>(),
  'transfer.exportSolutions': query(
    z.object({ source: solutionSourceSchema, format: z.enum(SOLUTION_FORMATS) }),
  ).returns<ExportedFile>(),
  'transfer.exportRuns': query(
    z.object({ scope: viewSchema.shape.scope, format: z.enum(RUN_FORMATS) }),
  ).returns<ExportedFile>(),
};
