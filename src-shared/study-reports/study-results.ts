import type { HistogramBin } from '../statistics/histogram.ts';
import type { ExperimentReport, Study } from '../studies/experiment.ts';
import type { ReplicationResult } from '../replication/result.ts';

export interface StudyResults extends Study {
  experiments: ExperimentReport[];
  /** Of walkLength, for as many of the first experiments as a report draws. */
  histograms: HistogramBin[][];
  /** The parts of the paper that it replicates, if any. */
  replications: ReplicationResult[];
}
