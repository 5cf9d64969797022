import { z } from 'zod';
import type { Problem } from '../hp/problem.ts';
import type { Budget, FinishedRun } from '../hp/run.ts';
import type { Solution, SolutionJson } from '../hp/solution.ts';
import { SOLVER_NAMES, type SolverName } from '../hp/solver-catalogue.ts';
import type { Count } from '../hp/uniqueness.ts';
import { LIMITS } from '../limits.ts';
import type { ExactCount } from '../proofs/proof.ts';
import type { Standing } from '../proofs/standing.ts';
import type { Summary } from '../statistics/summary.ts';
import type { Shard } from '../studies/shares.ts';
import { command, query } from './method.ts';
import { idSchema, nameSchema, noInput, problemSchema, seedSchema, wholeNumber } from './schemas.ts';

export const DEFAULT_RUNS = 100;

const runCount = wholeNumber('The number of runs', 1, LIMITS.maxRuns);
const POSITIVE_SECONDS = 'The budget in seconds must be a number above 0.';

export const experimentRequestSchema = z.object({
  problem: problemSchema,
  /** The name of the instance that the problem came from. A bundled one brings its best known energy as the target. */
  instance: nameSchema.nullish(),
  name: nameSchema.nullish(),
  solver: z.enum(SOLVER_NAMES, `The solver must be one of ${SOLVER_NAMES.join(', ')}.`).default('saw'),
  target: z
    .int('The target must be a whole number.')
    .max(0, 'The target is an energy, so it must be 0 or negative.')
    .nullish(),
  runs: runCount.default(DEFAULT_RUNS),
  /** Drawn at random if left out. */
  seed: seedSchema.nullish(),
  /** With neither budget, the solver's default in probes applies. */
  maxProbes: wholeNumber('The budget in probes', 1, Number.MAX_SAFE_INTEGER).nullish(),
  maxSeconds: z.number(POSITIVE_SECONDS).positive(POSITIVE_SECONDS).nullish(),
});
export type ExperimentRequest = z.input<typeof experimentRequestSchema>;

export const studyRequestSchema = z.object({
  name: nameSchema,
  /** What made the study, for screens that present some kinds in their own way. */
  kind: nameSchema.default('sweep'),
  experiments: z
    .array(experimentRequestSchema)
    .min(1, 'A study needs at least one experiment.')
    .max(LIMITS.maxExperimentsPerStudy, `A study has at most ${LIMITS.maxExperimentsPerStudy} experiments.`),
});
export type StudyRequest = z.input<typeof studyRequestSchema>;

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

export interface Experiment extends ExperimentSettings {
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
  cpuSeconds: number;
  /** The lowest energy, from the earliest run that has it. While running, it may come from an unfinished run. */
  best: Solution | null;
  /** Known only while running, once a run has finished. */
  secondsLeft: number | null;
}

export interface EffortSummaries {
  walkLength: Summary | null;
  probes: Summary | null;
  /** Over the runs that took a step. */
  probesPerStep: Summary | null;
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

const oneExperiment = z.object({ experiment: idSchema });
const someExperiments = z.object({ experiments: z.array(idSchema) });

export const experimentMethods = {
  /** Checks a request and fills in its defaults, without storing anything. */
  'experiments.preview': query(experimentRequestSchema).returns<ExperimentSettings>(),
  'experiments.start': command(experimentRequestSchema).returns<{ experiment: number }>(),
  'experiments.pause': command(someExperiments).returns<null>(),
  'experiments.resume': command(someExperiments).returns<null>(),
  'experiments.cancel': command(someExperiments).returns<null>(),
  'experiments.delete': command(someExperiments).returns<null>(),
  'experiments.addRuns': command(oneExperiment.extend({ runs: runCount })).returns<null>(),
  'experiments.rename': command(oneExperiment.extend({ name: nameSchema })).returns<null>(),
  /** Oldest first. */
  'experiments.list': query(noInput).returns<Experiment[]>(),
  'experiments.get': query(oneExperiment).returns<Experiment>(),
  'experiments.report': query(oneExperiment).returns<ExperimentReport>(),
  'runs.get': query(oneExperiment.extend({ index: z.int().nonnegative() })).returns<FinishedRun>(),
  'studies.start': command(studyRequestSchema).returns<StudyIds>(),
  'studies.rename': command(z.object({ study: idSchema, name: nameSchema })).returns<null>(),
  'studies.list': query(noInput).returns<Study[]>(),
};
