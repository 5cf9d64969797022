import type { SolverComparison } from '../compare/solver-comparison.ts';
import type { HistogramBin } from '../statistics/histogram.ts';
import type { ExperimentReport, Study } from '../studies/experiment.ts';
import type { ReplicationResult } from '../replication/result.ts';

export interface StudyResults extends Study {
  experiments: ExperimentReport[];
  /** Of walkLength, for as many of the first experiments as a report draws. */
  histograms: HistogramBin[][];
  /** Null unless it has several solvers, and few enough experiments to compare at once. */
  comparison: SolverComparison | null;
  /** The parts of the paper that it replicates, if any. */
  replications: ReplicationResult[];
}
