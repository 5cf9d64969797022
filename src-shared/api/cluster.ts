import { z } from 'zod';
import { LIMITS } from '../limits.ts';
import { studyRequestSchema, type Experiment, type StudyRequest } from './experiments.ts';
import { command } from './method.ts';
import { idSchema, pathSchema, wholeNumber } from './schemas.ts';

export const DEFAULT_TASKS = 10;
export const taskCountSchema = wholeNumber('The number of tasks', 1, LIMITS.maxShards);

export interface MergeResult {
  files: number;
  newExperiments: number;
  newRuns: number;
  newInstances: number;
  newLibraryEntries: number;
  /** Every experiment that the files hold, as it now stands here. */
  experiments: Experiment[];
}

/** Stored experiments, or a study to store first. */
export type JobWork = number[] | StudyRequest;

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
      work: z.union([z.array(idSchema).min(1), studyRequestSchema]),
      folder: pathSchema,
      tasks: taskCountSchema.default(DEFAULT_TASKS),
    }),
  ).returns<SavedJob>(),
  /** Each path is a workspace or a job folder. */
  'cluster.merge': command(z.object({ paths: z.array(pathSchema).min(1) })).returns<MergeResult>(),
};
