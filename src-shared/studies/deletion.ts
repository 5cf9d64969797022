export const DAYS_TO_RESTORE = 7;

/** An experiment, or a study's experiments, that can still be restored. */
export interface Deletion {
  name: string;
  /** ISO 8601, UTC. */
  deletedAt: string;
  experiments: number[];
  finishedRuns: number;
}
