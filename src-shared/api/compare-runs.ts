import {
  EFFORT_MEASURES,
  PAIRINGS,
  type RunComparison,
  type EnergyCurve,
  type Overlap,
} from '../compare/run-comparison.ts';
import { z } from 'zod';
import { RANK_CRITERIA, type SolverComparison } from '../compare/solver-comparison.ts';
import { UNIQUENESS_LEVELS } from '../hp/uniqueness.ts';
import { LIMITS } from '../limits.ts';
import { command, query } from './method.ts';
import { idSchema, nameSchema, noInput } from '../schemas.ts';

const BUDGET_FAULT = 'The budget must be a number above 0.';

const experiments = z
  .array(idSchema)
  .min(1, 'Choose at least one experiment.')
  .transform((ids) => [...new Set(ids)])
  .refine((ids) => ids.length <= LIMITS.maxCompared, `At most ${LIMITS.maxCompared} experiments are compared at once.`);
const measure = z.enum(EFFORT_MEASURES, 'Effort is measured in probes or seconds.');
const effort = measure.default('probes');
const pairs = z.enum(PAIRINGS, `The pairs to test are one of ${PAIRINGS.join(', ')}.`).nullish();
const level = z.enum(UNIQUENESS_LEVELS);

export const runComparisonSchema = z.object({ experiments, effort, pairs });

/** Whatever is left out is chosen to suit the experiments. */
export const comparisonSettingsSchema = z.object({
  effort: measure.nullish(),
  pairs,
  budget: z.number(BUDGET_FAULT).positive(BUDGET_FAULT).nullish(),
  rankBy: z.enum(RANK_CRITERIA, `Solvers are ranked by one of ${RANK_CRITERIA.join(', ')}.`).nullish(),
  level: level.nullish(),
});
export type ComparisonSettings = z.output<typeof comparisonSettingsSchema>;

export const solverComparisonSchema = comparisonSettingsSchema.extend({ experiments });
export type ComparisonRequest = z.output<typeof solverComparisonSchema>;

export const keepComparisonSchema = solverComparisonSchema.extend({ name: nameSchema });

/** A null name gives the solver its own name back. */
export const solverNamesSchema = z.object({
  names: z.array(z.object({ solver: z.string().min(1), name: nameSchema.nullable() })),
});

export interface KeptComparison extends ComparisonRequest {
  comparison: number;
  name: string;
  /** Experiments of it that have since been deleted. */
  missing: number;
}

export interface SolverLabel {
  solver: string;
  name: string;
  style: number;
}

export const compareRunsMethods = {
  'compare.runs': query(runComparisonSchema).returns<RunComparison>(),
  'compare.solvers': query(solverComparisonSchema).returns<SolverComparison>(),
  'compare.energyCurves': query(z.object({ experiments, effort })).returns<EnergyCurve[]>(),
  'compare.overlap': query(z.object({ experiments, level })).returns<Overlap>(),
  'comparisons.list': query(noInput).returns<KeptComparison[]>(),
  /** Takes the place of any that has the name. */
  'comparisons.keep': command(keepComparisonSchema).returns<KeptComparison>(),
  'comparisons.forget': command(z.object({ comparison: idSchema })).returns<KeptComparison>(),
  'solvers.labels': query(noInput).returns<SolverLabel[]>(),
  'solvers.rename': command(solverNamesSchema).returns<SolverLabel[]>(),
};
