import { z } from 'zod';
import { idSchema, latticeSchema, nameSchema, noInput } from '../schemas.ts';
import type { FoldTable, FoldTableRow } from '../studies/fold-table.ts';
import { command, query } from './method.ts';
import { timeLimitSchema } from './proofs.ts';

const sourceSchema = z.discriminatedUnion('kind', [
  /** With a lattice, each is folded on that one in place of its own. */
  z.object({ kind: z.literal('instances'), names: z.array(nameSchema), lattice: latticeSchema.optional() }),
  z.object({ kind: z.literal('set'), set: nameSchema, lattice: latticeSchema.optional() }),
  /** The problems of its experiments. */
  z.object({ kind: z.literal('study'), study: idSchema }),
  /** Their sequences. */
  z.object({ kind: z.literal('solutions'), ids: z.array(idSchema) }),
]);
export type FoldTableSource = z.output<typeof sourceSchema>;

export const foldTableSettingsSchema = z.object({
  name: nameSchema.optional(),
  /** CPU seconds for each row. Left out, a new table takes the default and a stored one keeps its own. */
  maxSeconds: timeLimitSchema.optional(),
});
export type FoldTableSettings = z.output<typeof foldTableSettingsSchema>;

export const ROW_ORDERS = ['position', 'name', 'length', 'energy', 'standing', 'cpuSeconds'] as const;
export type RowOrder = (typeof ROW_ORDERS)[number];

const oneTable = z.object({ table: idSchema });

const rowPageSchema = oneTable.extend({
  /** A part of the name or of the sequence. */
  search: z.string().default(''),
  filter: z.enum(['all', 'proven', 'unproven']).default('all'),
  order: z.enum(ROW_ORDERS).default('position'),
  descending: z.boolean().default(false),
  offset: z.int().nonnegative().default(0),
  limit: z.int().positive().max(500).default(50),
});
export type RowPageRequest = z.output<typeof rowPageSchema>;

export const foldTableMethods = {
  /** The same rows under the same name are the same table, which then goes on with the limit given. */
  'foldTables.start': command(foldTableSettingsSchema.extend({ source: sourceSchema })).returns<{ table: number }>(),
  /** With a higher limit, it searches the unproven rows again. */
  'foldTables.resume': command(oneTable.extend({ maxSeconds: timeLimitSchema.optional() })).returns<null>(),
  'foldTables.pause': command(oneTable).returns<null>(),
  'foldTables.cancel': command(oneTable).returns<null>(),
  'foldTables.rename': command(oneTable.extend({ name: nameSchema })).returns<null>(),
  /** Its folds and proofs stay in the workspace. */
  'foldTables.delete': command(oneTable).returns<null>(),
  /** Oldest first. */
  'foldTables.list': query(noInput).returns<FoldTable[]>(),
  'foldTables.get': query(oneTable).returns<FoldTable>(),
  'foldTables.rows': query(rowPageSchema).returns<{ total: number; rows: FoldTableRow[] }>(),
};
