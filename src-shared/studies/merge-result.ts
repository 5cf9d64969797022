import type { Experiment } from './experiment.ts';

export interface MergeResult {
  files: number;
  newExperiments: number;
  newRuns: number;
  newInstances: number;
  newLibraryEntries: number;
  /** Every experiment that the files hold, as it now stands here. */
  experiments: Experiment[];
}
