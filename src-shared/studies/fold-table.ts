// A fold table is a list of named problems, each searched exactly until its best fold is proven or its time is spent.
import type { Problem } from '../hp/problem.ts';
import type { Solution } from '../hp/solution.ts';
import type { Standing } from '../proofs/standing.ts';
import { counted, formatDuration, formatNumber } from '../text.ts';
import type { ExperimentState } from './experiment.ts';

/** CPU seconds for each row. Most chains of up to 50 beads are proven well within it. */
export const DEFAULT_ROW_SECONDS = 10;

export interface NamedProblem {
  name: string;
  /** The instance that it came from, which has another name if the file's was taken or only a number. */
  instance: string | null;
  problem: Problem;
}

export interface FoldTable {
  table: number;
  name: string;
  state: ExperimentState;
  /** ISO 8601, UTC. */
  createdAt: string;
  /** CPU seconds for each row. */
  maxSeconds: number;
  rows: number;
  /** Rows that are in other workspaces, where this one holds a cluster task's share. */
  rowsElsewhere: number;
  /** Proven, or searched for the whole limit. */
  finishedRows: number;
  /** By Sawfold itself. */
  proven: number;
  failedRows: number;
  cpuSeconds: number;
  secondsLeft: number | null;
}

export interface FoldTableRow extends NamedProblem {
  /** From 0. */
  position: number;
  /** Null, as the next two are, until a search has reported. */
  best: Solution | null;
  lowerBound: number | null;
  standing: Standing | null;
  proven: boolean;
  finished: boolean;
  failure: string | null;
  cpuSeconds: number;
}

/** A table counts Sawfold's own proofs, so a row that rests on another's must not read like one. */
export function standingText({ standing, failure }: FoldTableRow): string {
  if (!standing) return failure === null ? 'Not searched' : 'Failed';
  return standing.verdict === 'optimal' && standing.provenBy === 'literature'
    ? 'Optimal by the literature'
    : standing.label;
}

export function foldTableSummary(table: FoldTable): string {
  const { rows, rowsElsewhere, finishedRows, proven, failedRows, maxSeconds, cpuSeconds } = table;
  const parts = [
    [proven, 'proven'],
    [finishedRows - proven, `not proven in ${formatDuration(maxSeconds)} each`],
    [failedRows, 'failed'],
    [rows - finishedRows - failedRows, 'still to search'],
    [rowsElsewhere, 'more in cluster tasks that have not been merged'],
  ] as const;
  const counts = parts.flatMap(([count, words]) => (count > 0 ? `${formatNumber(count)} ${words}` : []));
  return `${counted(rows, 'row')}: ${counts.join(', ')}. ${formatDuration(cpuSeconds)} of CPU time.`;
}
