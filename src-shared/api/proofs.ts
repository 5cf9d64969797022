import { z } from 'zod';
import type { Problem } from '../hp/problem.ts';
import type { Solution } from '../hp/solution.ts';
import type { Count } from '../hp/uniqueness.ts';
import { LIMITS } from '../limits.ts';
import type { Knowledge } from '../proofs/knowledge.ts';
import type { ProofStop, SearchPlace } from '../proofs/proof.ts';
import { command, query } from './method.ts';
import { idSchema, noInput, problemSchema } from '../schemas.ts';

const POSITIVE_SECONDS = 'The time limit must be a number of seconds above 0.';
export const timeLimitSchema = z.number(POSITIVE_SECONDS).positive(POSITIVE_SECONDS);
const energySchema = z.int('An energy must be a whole number.').max(0, 'An energy must be 0 or negative.');

export const proofRequestSchema = z.object({
  problem: problemSchema,
  /** Once the optimum is proven, count the optimal solutions. */
  count: z.boolean().default(false),
  /** Count the solutions at or below this energy instead. */
  countAt: energySchema.nullish(),
  /** Give up as soon as a solution below this energy is found. */
  stopBelow: energySchema.nullish(),
  /** CPU seconds. No limit if left out. */
  maxSeconds: timeLimitSchema.nullish(),
  /** Leave any saved progress, and start again. */
  afresh: z.boolean().optional(),
  /** Search only this share. */
  shard: z
    .object({ index: z.int().positive(), count: z.int().min(2).max(LIMITS.maxShards) })
    .refine(({ index, count }) => index <= count)
    .nullish(),
});
export type ProofRequest = z.input<typeof proofRequestSchema>;
export type CheckedProofRequest = z.output<typeof proofRequestSchema>;

/** An exact search of this process, running or lately ended. What it finds is in the problem's `Knowledge`. */
export interface ProofJob {
  problem: Problem;
  maxSeconds: number | null;
  cpuSeconds: number;
  counting: boolean;
  place: SearchPlace | null;
  state: 'running' | 'failed' | ProofStop;
  failure: string | null;
}

const oneProblem = z.object({ problem: problemSchema });
const problemAndEnergy = oneProblem.extend({ energy: energySchema });

export const proofMethods = {
  'proofs.start': command(proofRequestSchema).returns<null>(),
  'proofs.cancel': command(oneProblem).returns<null>(),
  // A command, since only the thread that owns the pool knows what is running.
  'proofs.jobs': command(noInput).returns<ProofJob[]>(),
  'proofs.knowledge': query(z.object({ problems: z.array(problemSchema).max(LIMITS.maxExperimentsPerStudy) })).returns<
    Knowledge[]
  >(),
  /** How many distinct solutions an experiment has found, and at or below which energy. */
  'proofs.found': query(z.object({ experiment: idSchema })).returns<{
    problem: Problem;
    energy: number;
    found: Count;
  }>(),
  /** Every solution at or below the energy, best first, if a count has kept them. */
  'proofs.solutions': query(problemAndEnergy).returns<Solution[] | null>(),
};
