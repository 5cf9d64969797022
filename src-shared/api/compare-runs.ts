import {
  EFFORT_MEASURES,
  PAIRINGS,
  type RunComparison,
  type EnergyCurve,
  type Overlap,
} from '../compare/run-comparison.ts';
import { z } from 'zod';
import { UNIQUENESS_LEVELS } from '../hp/uniqueness.ts';
import { LIMITS } from '../limits.ts';
import { query } from './method.ts';
import { idSchema } from '../schemas.ts';

const experiments = z
  .array(idSchema)
  .min(1, 'Choose at least one experiment.')
  .transform((ids) => [...new Set(ids)])
  .refine((ids) => ids.length <= LIMITS.maxCompared, `At most ${LIMITS.maxCompared} experiments are compared at once.`);
const effort = z.enum(EFFORT_MEASURES, 'Effort is measured in probes or seconds.').default('probes');
const pairs = z.enum(PAIRINGS, `The pairs to test are one of ${PAIRINGS.join(', ')}.`).nullish();

export const runComparisonSchema = z.object({ experiments, effort, pairs });

export const compareRunsMethods = {
  'compare.runs': query(runComparisonSchema).returns<RunComparison>(),
  'compare.energyCurves': query(z.object({ experiments, effort })).returns<EnergyCurve[]>(),
  'compare.overlap': query(z.object({ experiments, level: z.enum(UNIQUENESS_LEVELS) })).returns<Overlap>(),
};
