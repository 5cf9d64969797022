import type { z } from 'zod';
import type {
  ComparedExperiment,
  EffortMeasure,
  GrowthSeries,
  Pairing,
  PairTest,
  RunComparison,
} from '#shared/compare/run-comparison.ts';
import type { runComparisonSchema } from '#shared/api/compare-runs.ts';
import { allPairs } from '#shared/compare/solver-comparison.ts';
import { badInput } from '#shared/errors.ts';
import { LIMITS } from '#shared/limits.ts';
import type { Experiment } from '#shared/studies/experiment.ts';
import { PLAN_NAMES, problemLength } from '#shared/hp/problem.ts';
import { expectedRunTime } from '#shared/statistics/bootstrap.ts';
import { ecdf } from '#shared/statistics/ecdf.ts';
import { splitEfforts, type Efforts } from '#shared/statistics/efforts.ts';
import { fitGrowth } from '#shared/statistics/growth.ts';
import { boxSummary } from '#shared/statistics/quantiles.ts';
import { rankTest, withHolm } from '#shared/statistics/rank-test.ts';
import { haveOneGoal, hasMeasure, solverLabel } from '#shared/studies/experiment-facts.ts';
import { readEfforts } from '../../store/compare/run-samples.ts';
import { getExperiment } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';
import { probesDiffer, seedsInCommon } from './likeness.ts';
import { comparisonWarnings } from './warnings.ts';

/** Beyond this many experiments, every pair would be more tests than anyone reads, each weakened by the correction. */
const MOST_FOR_ALL_PAIRS = 12;
/** Shared among the experiments, so that a chart of many stays quick. */
const ECDF_POINTS = { inAll: 6000, mostForOne: 500 };

interface Sample extends Experiment {
  efforts: Efforts;
}

function describe(sample: Sample, ecdfPoints: number): ComparedExperiment {
  const { experiment, name, problem, solver, target, targetSource, finishedRuns, hits, censored, efforts } = sample;
  return {
    experiment,
    name,
    problem,
    solver,
    target,
    targetSource,
    finishedRuns,
    hits,
    censored,
    expectedRunTime: expectedRunTime(efforts),
    quartiles: boxSummary(efforts),
    ecdf: ecdf(efforts, ecdfPoints),
    horizon: efforts.censored.at(0) ?? null,
  };
}

function usualPairing(samples: Sample[]): Pairing {
  if (allPairs(samples).some(([a, b]) => haveOneGoal(a, b))) return 'alike';
  return samples.length <= MOST_FOR_ALL_PAIRS ? 'all' : 'first';
}

function testPairs(samples: Sample[], pairing: Pairing, effort: EffortMeasure): PairTest[] {
  const tests = allPairs(samples)
    .filter(([a, b]) => pairing === 'all' || (pairing === 'first' ? a === samples[0] : haveOneGoal(a, b)))
    .flatMap(([a, b]) => {
      const test = rankTest(a.efforts, b.efforts);
      const pair = {
        first: a.experiment,
        second: b.experiment,
        unlike: !haveOneGoal(a, b),
        probesDiffer: effort === 'probes' && probesDiffer(a, b),
        sharedSeeds: seedsInCommon(a, b),
      };
      return test ? [{ ...pair, ...test }] : [];
    });
  return withHolm(tests);
}

function growthSeries(experiments: (Sample & ComparedExperiment)[]): GrowthSeries[] {
  const families = Map.groupBy(
    experiments,
    (one) => `${solverLabel(one)}, ${one.problem.lattice}, ${PLAN_NAMES[one.problem.plan]}`,
  );
  return [...families]
    .filter(([, members]) => new Set(members.map(({ problem }) => problemLength(problem))).size > 1)
    .map(([name, members]) => {
      const points = members.flatMap(({ experiment, problem, expectedRunTime: cost }) =>
        cost ? [{ experiment, length: problemLength(problem), cost }] : [],
      );
      return {
        name,
        points,
        leftOut: members.filter(({ hits }) => hits === 0).map(({ experiment }) => experiment),
        fit: fitGrowth(points.map(({ length, cost }) => ({ length, cost: cost.value }))),
      };
    });
}

export function compareRuns(store: Store, request: z.output<typeof runComparisonSchema>): RunComparison {
  const { effort } = request;
  if (request.pairs === 'all' && request.experiments.length > LIMITS.maxForEveryPair)
    throw badInput(`Every pair is tested among at most ${LIMITS.maxForEveryPair} experiments.`, { field: 'pairs' });
  const samples = store.read(() =>
    request.experiments.map((id) => {
      const one = getExperiment(store, id);
      return { ...one, efforts: hasMeasure(one, effort) ? readEfforts(store, id, effort) : splitEfforts([]) };
    }),
  );
  const ecdfPoints = Math.min(ECDF_POINTS.mostForOne, Math.floor(ECDF_POINTS.inAll / samples.length));
  const experiments = samples.map((sample) => describe(sample, ecdfPoints));
  const pairs = request.pairs ?? usualPairing(samples);
  return {
    effort,
    pairs,
    experiments,
    tests: testPairs(samples, pairs, effort),
    growth: growthSeries(samples.map((sample, at) => ({ ...sample, ...experiments[at] }))),
    warnings: comparisonWarnings(samples, effort),
  };
}

/** False if any of them was imported without its evaluations. */
export function recordProbes(store: Store, experiments: readonly number[]): boolean {
  return experiments.every((id) => hasMeasure(getExperiment(store, id), 'probes'));
}
