import type { Estimate } from '../statistics/bootstrap.ts';
import type { EcdfPoint } from '../statistics/ecdf.ts';
import type { GrowthFit } from '../statistics/growth.ts';
import type { BoxSummary } from '../statistics/quantiles.ts';
import type { RankTest } from '../statistics/rank-test.ts';
import type { Experiment } from '../studies/experiment.ts';

export const EFFORT_MEASURES = ['probes', 'seconds'] as const;
export type EffortMeasure = (typeof EFFORT_MEASURES)[number];

/** Which pairs are tested: those with one problem and target, every pair, or each against the first. */
export const PAIRINGS = ['alike', 'all', 'first'] as const;
export type Pairing = (typeof PAIRINGS)[number];

export interface ComparedExperiment extends Pick<
  Experiment,
  'experiment' | 'name' | 'problem' | 'solver' | 'target' | 'targetSource' | 'finishedRuns' | 'hits' | 'censored'
> {
  expectedRunTime: Estimate | null;
  quartiles: BoxSummary | null;
  ecdf: EcdfPoint[];
  /** The least effort at which a run was censored. Past it, the ECDF is a lower bound. */
  horizon: number | null;
}

export interface PairTest extends RankTest {
  first: number;
  second: number;
  /** By Holm's method, over all the tests of the comparison. */
  adjustedP: number;
  /** The two differ in problem or target. */
  unlike: boolean;
  /** Effort is in probes, and the two do not count the same thing as one. */
  probesDiffer: boolean;
  /** The two have seeds in common, so their runs may not be independent, as the test assumes. */
  sharedSeeds: number;
}

/** The experiments of one solver, plan and lattice, at two lengths or more. */
export interface GrowthSeries {
  name: string;
  points: { experiment: number; length: number; cost: Estimate }[];
  /** Those with no hit, whose cost is unknown. */
  leftOut: number[];
  fit: GrowthFit | null;
}

export interface ComparisonWarning {
  kind: 'probes' | 'problems' | 'targets' | 'seeds' | 'budgets' | 'revisions' | 'unfinished' | 'no-hits' | 'short-runs';
  message: string;
}

export interface RunComparison {
  effort: EffortMeasure;
  pairs: Pairing;
  experiments: ComparedExperiment[];
  tests: PairTest[];
  growth: GrowthSeries[];
  warnings: ComparisonWarning[];
}

export interface EnergyCurve {
  experiment: number;
  /** How many runs it is drawn from: the first ones, where there are very many. */
  runs: number;
  points: [effort: number, meanEnergy: number][];
}

export interface Overlap {
  experiments: number[];
  /** How many solutions each two have in common. The diagonal is each one's own number. */
  shared: number[][];
  /** How many each found that no other did. */
  only: number[];
  inAll: number;
  inAny: number;
}
