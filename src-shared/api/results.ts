// An experiment may have a million runs, so the window gets them binned or a page at a time.
import type { StudyResults } from '../study-reports/study-results.ts';
import { z } from 'zod';
import type { StoredRun } from '../hp/run.ts';
import type { HistogramBin, HistogramScale } from '../statistics/histogram.ts';
import type { Experiment, Study } from '../studies/experiment.ts';
import { query } from './method.ts';
import { idSchema } from '../schemas.ts';

export const EFFORT_MEASURES = ['walkLength', 'probes', 'probesPerStep'] as const;
export type EffortMeasure = (typeof EFFORT_MEASURES)[number];

export const RUN_ORDERS = ['index', 'value', ...EFFORT_MEASURES, 'restarts', 'cpuSeconds'] as const;
export type RunOrder = (typeof RUN_ORDERS)[number];

/** `hits` takes in those beyond target. */
export const RUN_FILTERS = ['all', 'hits', 'beyondTarget', 'censored'] as const;
export type RunFilter = (typeof RUN_FILTERS)[number];

const MOST_RUNS_ON_A_PAGE = 500;

const runPageSchema = z.object({
  experiment: idSchema,
  filter: z.enum(RUN_FILTERS).default('all'),
  /** Ties go by run. A run that took no step has no probes per step, and comes before the rest. */
  order: z.enum(RUN_ORDERS).default('index'),
  descending: z.boolean().default(false),
  offset: z.int().nonnegative().default(0),
  limit: z.int().positive().max(MOST_RUNS_ON_A_PAGE).default(50),
});
export type RunPageRequest = z.output<typeof runPageSchema>;

export type ListedRun = Omit<StoredRun, 'improvements'>;

export interface EnergyCount {
  /** Null for the runs that never met a feasible fold. */
  energy: number | null;
  runs: number;
  /** At the rotation level. */
  unique: number;
  /** Those of the runs that were imported with no fold. */
  unverified?: number;
}

export type Histograms = Record<HistogramScale, HistogramBin[]>;

export interface Distributions {
  /** Empty for a measure that some imported run lacks. Only imported runs have one of seconds. */
  histograms: Record<EffortMeasure, Histograms> & { seconds?: Histograms };
  /** The best energy of each run, lowest first. */
  energies: EnergyCount[];
}

const oneStudy = z.object({ study: idSchema });

export const resultMethods = {
  'experiments.distributions': query(z.object({ experiment: idSchema })).returns<Distributions>(),
  'runs.page': query(runPageSchema).returns<{ total: number; runs: ListedRun[] }>(),
  /** A part of the CSV of all finished runs. Start from 0, which brings the header, and go on while there is a `next`. */
  'runs.csv': query(z.object({ experiment: idSchema, from: z.int().nonnegative() })).returns<{
    text: string;
    next: number | null;
  }>(),
  'studies.get': query(oneStudy).returns<Study & { experiments: Experiment[] }>(),
  /** Reads every run, where `studies.get` reads none. */
  'studies.results': query(oneStudy).returns<StudyResults>(),
};
