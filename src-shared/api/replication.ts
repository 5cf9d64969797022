import { z } from 'zod';
import type { Problem } from '../hp/problem.ts';
import type { SolutionJson } from '../hp/solution.ts';
import { LIMITS } from '../limits.ts';
import type { Estimate } from '../statistics/bootstrap.ts';
import type { HistogramBin } from '../statistics/histogram.ts';
import type { RatioEstimate } from '../statistics/ratio.ts';
import type { Summary } from '../statistics/summary.ts';
import type { ExperimentState } from './experiments.ts';
import { command, query } from './method.ts';
import { idSchema, noInput, problemSchema, seedSchema, wholeNumber } from './schemas.ts';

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

export const PAPER_RUNS = 1000;
/** The first seed in the paper's pseudo-code. Fixed, so that everybody's replication is the one in the docs. */
export const REPLICATION_SEED = 1901;

export const replicationRequestSchema = z.object({
  parts: z.array(z.enum(REPLICATION_PARTS)).min(1),
  /** For each row. The one row for which the paper made fewer runs never gets more than those. */
  runs: wholeNumber('The number of runs', 1, LIMITS.maxRuns).default(PAPER_RUNS),
  seed: seedSchema.default(REPLICATION_SEED),
});
export type ReplicationRequest = z.output<typeof replicationRequestSchema>;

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

export interface StartedPart {
  part: ReplicationPart;
  study: number;
}

export const replicationMethods = {
  // A command, since it times a short walk on the pool.
  'replication.forecast': command(replicationRequestSchema).returns<ReplicationForecast>(),
  'replication.start': command(replicationRequestSchema).returns<StartedPart[]>(),
  /** Every stored study that replicates a part, oldest first. */
  'replication.studies': query(noInput).returns<StartedPart[]>(),
  /** The paper's figures for this search, if it has any. */
  'replication.paperFigures': query(z.object({ problem: problemSchema, target: z.int() })).returns<
    (RowFigures & { part: ReplicationPart }) | null
  >(),
  /** With no study, it gives the paper's figures alone. */
  'replication.result': query(
    z.object({ part: z.enum(REPLICATION_PARTS), study: idSchema.nullable() }),
  ).returns<ReplicationResult>(),
};
