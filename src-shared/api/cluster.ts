import type { MergeResult } from '../studies/merge-result.ts';
import { z } from 'zod';
import type { Problem } from '../hp/problem.ts';
import { LIMITS } from '../limits.ts';
import { studyRequestSchema, type StudyRequest } from '../studies/requests.ts';
import { command } from './method.ts';
import { timeLimitSchema } from './proofs.ts';
import { idSchema, pathSchema, problemSchema, wholeNumber } from '../schemas.ts';

export const DEFAULT_TASKS = 10;
export const taskCountSchema = wholeNumber('The number of tasks', 1, LIMITS.maxShards);

/** Stored experiments, a study to store first, a fold table, whose rows then count as runs, or a proof, whose shards do. */
export type JobWork =
  number[] | StudyRequest | { table: number; maxSeconds?: number } | { prove: Problem; maxSeconds?: number };

export interface SavedJob {
  folder: string;
  /** Fewer than asked for, if there are fewer runs. */
  tasks: number;
  runs: number;
}

export const clusterMethods = {
  /** Pauses the experiments here, and deals their missing runs out to the tasks of a new job folder. */
  'cluster.saveJob': command(
    z.object({
      work: z.union([
        z.array(idSchema).min(1),
        studyRequestSchema,
        z.object({ table: idSchema, maxSeconds: timeLimitSchema.optional() }),
        z.object({ prove: problemSchema, maxSeconds: timeLimitSchema.optional() }),
      ]),
      folder: pathSchema,
      tasks: taskCountSchema.default(DEFAULT_TASKS),
    }),
  ).returns<SavedJob>(),
  /** Each path is a workspace or a job folder. */
  'cluster.merge': command(z.object({ paths: z.array(pathSchema).min(1) })).returns<MergeResult>(),
};
