import type { Problem } from '../hp/problem.ts';
import type { SolutionJson } from '../hp/solution.ts';
import type { Estimate } from '../statistics/bootstrap.ts';
import type { HistogramBin } from '../statistics/histogram.ts';
import type { RatioEstimate } from '../statistics/ratio.ts';
import type { Summary } from '../statistics/summary.ts';
import type { ExperimentState } from '../studies/experiment.ts';

export const REPLICATION_PARTS = ['table-1', 'figure-4', 'table-2', 'figure-7', 'figure-8', 'hexagonal'] as const;
export type ReplicationPart = (typeof REPLICATION_PARTS)[number];

export const PART_TITLES: Readonly<Record<ReplicationPart, string>> = {
  'table-1': 'Table 1',
  'figure-4': 'Figure 4',
  'table-2': 'Table 2',
  'figure-7': 'Figure 7',
  'figure-8': 'Figure 8',
  hexagonal: 'Hexagonal hypothesis',
};

/** Null where there is no figure: the paper prints none, or no run has finished. */
export type PartialSummary = Record<keyof Summary, number | null>;

export interface RowFigures {
  runs: number | null;
  walkLength: PartialSummary;
  probes: PartialSummary;
  probesPerStep: PartialSummary;
  /** At the rotation level. */
  unique: number | null;
  beyondTarget: number | null;
  /** The fold for Figure 8. */
  solution: SolutionJson | null;
}

export interface OurFigures extends RowFigures {
  runs: number;
  censored: number;
  cpuSeconds: number;
  /** All steps ÷ hits, which is the mean walkLength if no run was censored. */
  stepsPerHit: Estimate | null;
  histogram: HistogramBin[];
}

export interface ReplicationRow {
  name: string;
  part: ReplicationPart;
  /** Figure 8's column, or which of the hexagonal comparisons. */
  group: string | null;
  /** Null if it has not been started, or was deleted. */
  experiment: number | null;
  state: ExperimentState | null;
  seed: number | null;
  problem: Problem;
  target: number;
  /** How many solutions exist at or below the target, where that is known. */
  exist: number | null;
  paper: RowFigures & { hamiltonianWalk: number | null };
  ours: OurFigures;
  /** Our mean walkLength over the paper's. The interval allows for chance in both. */
  ratio: RatioEstimate | null;
}

export interface ReplicationResult {
  part: ReplicationPart;
  study: number | null;
  source: string;
  rows: ReplicationRow[];
}

export interface ReplicationForecast {
  /** Those still to be made. Runs that the workspace holds from the same request are not made again. */
  runs: number;
  cpuSeconds: number;
  /** On this workbench's threads. */
  seconds: number;
  threads: number;
}
