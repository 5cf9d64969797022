import { z } from 'zod';
import type { Analysis } from '../analyses/analysis.ts';
import type { CensusTotals, DesignableFold } from '../analyses/census.ts';
import type { DesignResult } from '../analyses/designs.ts';
import { idSchema, latticeSchema, nameSchema, noInput, seedSchema } from '../schemas.ts';
import type { ThermoResult } from '../thermo/result.ts';
import { command, query } from './method.ts';
import { timeLimitSchema } from './proofs.ts';

const common = { lattice: latticeSchema, name: nameSchema.optional() };
/** CPU seconds, over all its parts. */
const effort = { maxSeconds: timeLimitSchema.optional(), seed: seedSchema.default(1) };

export const analysisRequestSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('thermo'),
    ...common,
    ...effort,
    sequence: z.string(),
    estimate: z.boolean().default(false),
  }),
  z.object({
    kind: z.literal('design'),
    ...common,
    ...effort,
    fold: z.string(),
    weight: z.int('The weight must be a whole number.').nullish(),
  }),
  /** Of the designs that this analysis has found. */
  z.object({ kind: z.literal('ranking'), designs: idSchema }),
  z.object({ kind: z.literal('census'), ...common, length: z.int('The length must be a whole number.') }),
]);
export type AnalysisRequest = z.input<typeof analysisRequestSchema>;

export const MAX_THERMO_COMPARED = 8;
const one = z.object({ analysis: idSchema });

export const analysisMethods = {
  /** The same settings are the same analysis, which then goes on if it is unfinished. */
  'analyses.start': command(z.object({ request: analysisRequestSchema })).returns<{ analysis: number }>(),
  'analyses.resume': command(one).returns<null>(),
  'analyses.pause': command(one).returns<null>(),
  'analyses.cancel': command(one).returns<null>(),
  'analyses.rename': command(one.extend({ name: nameSchema })).returns<null>(),
  /** Its designs stay in the library. */
  'analyses.delete': command(one).returns<null>(),
  /** Oldest first. */
  'analyses.list': query(noInput).returns<Analysis[]>(),
  /** Of finished ones. */
  'analyses.thermo': query(z.object({ analyses: z.array(idSchema).max(MAX_THERMO_COMPARED) })).returns<
    ThermoResult[]
  >(),
  'analyses.designs': query(one).returns<DesignResult>(),
  'analyses.census': query(
    one.extend({ offset: z.int().nonnegative(), limit: z.int().positive().max(200_000) }),
  ).returns<CensusTotals & { page: DesignableFold[] }>(),
  /** One fold of a census, with all its designs. */
  'analyses.censusFold': query(one.extend({ rank: z.int().positive() })).returns<
    DesignableFold & { designs: string[] }
  >(),
};
