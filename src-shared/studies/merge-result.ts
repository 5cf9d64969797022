import type { Problem } from '../hp/problem.ts';
import type { Experiment, ExperimentState } from './experiment.ts';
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
  analyses: { analysis: number; name: string; state: ExperimentState }[];
  /** The proofs of which the files hold shards. */
  shardedProofs: { problem: Problem; shards: number; merged: number; energy: number; lowerBound: number }[];
}
