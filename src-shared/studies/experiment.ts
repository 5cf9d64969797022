import type { Problem } from '../hp/problem.ts';
import type { Budget } from '../hp/run.ts';
import type { Solution, SolutionJson } from '../hp/solution.ts';
import type { SolverName } from '../hp/solver-catalogue.ts';
import type { Count } from '../hp/uniqueness.ts';
import type { ExactCount } from '../proofs/proof.ts';
import type { Standing } from '../proofs/standing.ts';
import type { Summary } from '../statistics/summary.ts';
import type { Shard } from './shares.ts';

/** Everything that decides an experiment's runs. */
export interface ExperimentSettings extends Budget {
  name: string;
  problem: Problem;
  instance: string | null;
  solver: SolverName;
  solverRevision: number;
  target: number;
  /** `bound` means that no target was set: runs stop early only if they prove themselves optimal. */
  targetSource: 'given' | 'best-known' | 'bound';
  seed: number;
  runs: number;
  appVersion: string;
}

/** `interrupted`: its process ended while it was queued or running. `failed`: some runs could not be completed. */
export type ExperimentState = 'queued' | 'running' | 'paused' | 'cancelled' | 'interrupted' | 'failed' | 'done';

export function isActive(state: ExperimentState): boolean {
  return state === 'queued' || state === 'running';
}

/** What a run may record of its effort. An outside solver's evaluations are its `probes`. */
export const RUN_MEASURES = ['probes', 'seconds', 'walkLength', 'restarts'] as const;
export type RunMeasure = (typeof RUN_MEASURES)[number];

/** Of runs that were made elsewhere and imported. */
export interface Outside {
  /** The name of the file that they came in. */
  file: string;
  /** Those that every run has. Any other is null in some run, and no statistic may be made of it. */
  measures: RunMeasure[];
  /** Runs with an energy and no fold. They count at that energy, and have no solution, so they are never `best`. */
  unverifiedRuns: number;
}

/** An imported experiment has no budgets, and no seed but each run's own. */
export interface StoredSettings extends Omit<ExperimentSettings, 'solver' | 'seed'> {
  /** An imported solver's is any name but that of one of ours. */
  solver: string;
  seed: number | null;
  outside?: Outside;
}

/** Stretches of runs, from the first to the last, counted from 1. */
export interface RevisionRuns {
  revision: number;
  runs: [first: number, last: number][];
}

export interface Experiment extends StoredSettings {
  /** Only where it was begun with one revision of its solver, and went on with a later one. */
  revisions?: RevisionRuns[];
  experiment: number;
  study: number | null;
  /** Set where this workspace runs only a share of the experiment. `runs` then counts that share. */
  shard: Shard | null;
  state: ExperimentState;
  /** ISO 8601, UTC. */
  createdAt: string;
  finishedRuns: number;
  /** Runs at or below the target. Those beyond it count here too, so hits + censored = finishedRuns. */
  hits: number;
  beyondTarget: number;
  censored: number;
  failedRuns: number;
  /** Null if some imported run has no time. */
  cpuSeconds: number | null;
  /** The lowest energy, from the earliest run that has it. While running, it may come from an unfinished run. */
  best: Solution | null;
  /** Known only while running, once a run has finished. */
  secondsLeft: number | null;
}

/** One whose runs Sawfold makes itself. */
export type OwnExperiment = Experiment & ExperimentSettings;

export interface EffortSummaries {
  walkLength: Summary | null;
  probes: Summary | null;
  /** Over the runs that took a step. */
  probesPerStep: Summary | null;
  /** Only of imported runs, which may have nothing else. */
  seconds?: Summary | null;
}

export interface FailedRun {
  index: number;
  reason: string;
}

/** Its own summaries cover every finished run, a censored one at the effort that it had spent. */
export interface ExperimentReport extends Experiment, EffortSummaries {
  best: SolutionJson | null;
  /** Among hits. */
  unique: Count;
  /** How many solutions exist at or below the target, if they have been counted. */
  existing: ExactCount | null;
  /** Of the best solution. */
  standing: Standing | null;
  hitsOnly: EffortSummaries;
  failures: FailedRun[];
}

export interface Study {
  study: number;
  name: string;
  kind: string;
  createdAt: string;
}

export interface StudyIds {
  study: number;
  experiments: number[];
}
