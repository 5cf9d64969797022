import type { Experiment } from './experiment.ts';
import type { FoldTable } from './fold-table.ts';

export interface MergeResult {
  files: number;
  newExperiments: number;
  newRuns: number;
  newInstances: number;
  newLibraryEntries: number;
  newComparisons: number;
  /** Every experiment that the files hold, as it now stands here. */
  experiments: Experiment[];
  /** Likewise. */
  foldTables: FoldTable[];
}
