import type { Problem } from '../hp/problem.ts';
import type { SolutionJson } from '../hp/solution.ts';
import type { Estimate } from '../statistics/bootstrap.ts';
import type { HistogramBin } from '../statistics/histogram.ts';
import type { RatioEstimate } from '../statistics/ratio.ts';
import type { Summary } from '../statistics/summary.ts';
import type { ExperimentState } from '../studies/experiment.ts';
import type { WalkName, WalkSolver } from '../walk/rules.ts';

const ONE_SOLVER_PARTS = ['table-1', 'figure-4', 'table-2', 'figure-7', 'figure-8', 'hexagonal'] as const;
/** These choose their own solvers. */
const COMPARING_PARTS = ['tie-rule', 'digit-orders'] as const;
export const REPLICATION_PARTS = [...ONE_SOLVER_PARTS, ...COMPARING_PARTS] as const;
export type ReplicationPart = (typeof REPLICATION_PARTS)[number];

/** The walk that gives the paper's numbers. */
export const PAPER_SOLVER = 'saw-2014' satisfies WalkSolver;

export function takesSolver(part: ReplicationPart): boolean {
  return ONE_SOLVER_PARTS.some((name) => name === part);
}

/** What "all parts" means. Asking for another solver asks only for the parts that it changes. */
export function allPartsFor(solver: WalkSolver): ReplicationPart[] {
  return [...(solver === PAPER_SOLVER ? REPLICATION_PARTS : ONE_SOLVER_PARTS)];
}

export const PART_TITLES: Readonly<Record<ReplicationPart, string>> = {
  'table-1': 'Table 1',
  'figure-4': 'Figure 4',
  'table-2': 'Table 2',
  'figure-7': 'Figure 7',
  'figure-8': 'Figure 8',
  hexagonal: 'Hexagonal hypothesis',
  'tie-rule': 'What the tie rule does',
  'digit-orders': 'Orders of the digits',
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
  /** Of walkLength too, in bins from 0, 1, 2, 4, 8 and so on, which show a short mode and a long one at once. */
  doublingHistogram: HistogramBin[];
}

export interface ReplicationRow {
  name: string;
  part: ReplicationPart;
  /** Figure 8's column, or which of the hexagonal comparisons. */
  group: string | null;
  solver: WalkName;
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
  /** That of every row. Null in a part that compares solvers. */
  solver: WalkSolver | null;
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
