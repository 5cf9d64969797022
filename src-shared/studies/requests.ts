import { z } from 'zod';
import { ALL_SOLVER_NAMES, SOLVER_NAMES } from '../hp/solver-catalogue.ts';
import { LIMITS } from '../limits.ts';
import { nameSchema, problemSchema, seedSchema, wholeNumber } from '../schemas.ts';

export const DEFAULT_RUNS = 100;

export const runCount = wholeNumber('The number of runs', 1, LIMITS.maxRuns);
const POSITIVE_SECONDS = 'The budget in seconds must be a number above 0.';

export const experimentRequestSchema = z.object({
  problem: problemSchema,
  /** The name of the instance that the problem came from. A bundled one brings its best known energy as the target. */
  instance: nameSchema.nullish(),
  name: nameSchema.nullish(),
  solver: z.enum(ALL_SOLVER_NAMES, `The solver must be one of ${SOLVER_NAMES.join(', ')}.`).default('saw'),
  target: z
    .int('The target must be a whole number.')
    .max(0, 'The target is an energy, so it must be 0 or negative.')
    .nullish(),
  runs: runCount.default(DEFAULT_RUNS),
  /** Drawn at random if left out. */
  seed: seedSchema.nullish(),
  /** With neither budget, the solver's default in probes applies. */
  maxProbes: wholeNumber('The budget in probes', 1, Number.MAX_SAFE_INTEGER).nullish(),
  maxSeconds: z.number(POSITIVE_SECONDS).positive(POSITIVE_SECONDS).nullish(),
});
export type ExperimentRequest = z.input<typeof experimentRequestSchema>;

export const studyRequestSchema = z.object({
  name: nameSchema,
  /** What made the study, for screens that present some kinds in their own way. */
  kind: nameSchema.default('sweep'),
  experiments: z
    .array(experimentRequestSchema)
    .min(1, 'A study needs at least one experiment.')
    .max(LIMITS.maxExperimentsPerStudy, `A study has at most ${LIMITS.maxExperimentsPerStudy} experiments.`),
});
export type StudyRequest = z.input<typeof studyRequestSchema>;
