import type { ComparisonRequest } from '#shared/api/compare-runs.ts';
import { rankSolvers } from '#shared/compare/ranking.ts';
import type { ComparedExperiment, EffortMeasure, PairTest } from '#shared/compare/run-comparison.ts';
import {
  allPairs,
  type EnergyTest,
  type InstanceRow,
  type Result,
  type SolverComparison,
} from '#shared/compare/solver-comparison.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { splitEfforts, type Efforts } from '#shared/statistics/efforts.ts';
import { energyAtBudget, ranOn, type EnergyAtBudget } from '#shared/statistics/fixed-budget.ts';
import { rankTest, withHolm } from '#shared/statistics/rank-test.ts';
import { hasMeasure, isOutside } from '#shared/studies/experiment-facts.ts';
import type { Experiment } from '#shared/studies/experiment.ts';
import { readFinalEnergies } from '../../store/compare/run-samples.ts';
import { getExperiment } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';
import { listStudies } from '../../store/studies.ts';
import { knowledgeOf } from '../proofs/index.ts';
import { caveatsOf } from './caveats.ts';
import { coursesOf, meanEnergyCurve } from './energy-curves.ts';
import { comparableEffort } from './likeness.ts';
import { lineUp } from './line-up.ts';
import { compareRuns } from './runs.ts';
import { solverLabels } from './solver-labels.ts';

type Member = Experiment & ComparedExperiment;

function roundedDown(effort: number): number {
  const nearest = Number(effort.toPrecision(3));
  return nearest <= effort ? nearest : Number((nearest - 10 ** (Math.floor(Math.log10(effort)) - 2)).toPrecision(3));
}

/** The most that every run was allowed. If none was cut off, the effort by which one solver had finished all of its. */
function usualBudget(members: readonly Member[], effort: EffortMeasure): number | null {
  const allowed = members.flatMap(({ horizon, maxProbes, maxSeconds }) => {
    const limit = effort === 'probes' ? maxProbes : maxSeconds;
    if (!horizon) return [];
    if (limit !== null && limit <= horizon) return limit;
    return effort === 'probes' ? horizon : roundedDown(horizon);
  });
  const longest = members.flatMap(({ quartiles }) => quartiles?.max.value || []);
  if (allowed.length > 0) return Math.min(...allowed);
  return longest.length > 0 ? Math.min(...longest) : null;
}

function bestKnownOf(store: Store, problem: Problem): InstanceRow['bestKnown'] {
  const { bestKnown, bestHere, lowerBound } = knowledgeOf(store, problem);
  const energy = bestKnown?.energy ?? bestHere?.energy;
  if (energy === undefined) return null;
  return { energy, published: bestKnown !== null, proven: energy === lowerBound || (bestKnown?.proven ?? false) };
}

function energiesOf({ counts }: EnergyAtBudget): Efforts {
  return splitEfforts(counts.flatMap(([energy, runs]) => new Array<number>(runs).fill(energy)));
}

/** Between solvers on one instance, where the energy of every run at the budget is known and not all are the same. */
function testEnergies(
  rows: readonly InstanceRow[],
  isAsked: (test: Pick<PairTest, 'first' | 'second'>) => boolean,
): EnergyTest[] {
  const tests = rows
    .filter((row) => !row.budgetFromResults)
    .flatMap(({ results }) => {
      const samples = results.flatMap((result) =>
        result?.atBudget?.cutShort === 0 && result.atBudget.mean !== null
          ? { experiment: result.experiment, counts: result.atBudget.counts, energies: energiesOf(result.atBudget) }
          : [],
      );
      return allPairs(samples).flatMap(([a, b]) => {
        const pair = { first: a.experiment, second: b.experiment };
        const varied = new Set([...a.counts, ...b.counts].map(([energy]) => energy)).size > 1;
        const test = varied && isAsked(pair) && rankTest(a.energies, b.energies);
        return test
          ? { ...pair, u: test.u, effect: test.effect, p: test.p, method: test.method, rough: test.rough }
          : [];
      });
    });
  return withHolm(tests);
}

export function compareSolvers(store: Store, request: ComparisonRequest): SolverComparison {
  return store.read(() => {
    const stored = request.experiments.map((id) => getExperiment(store, id));
    const comparable = comparableEffort(stored);
    const effort = request.effort ?? comparable;
    const runs = compareRuns(store, { ...request, effort });
    const all = stored.map((one, at): Member => ({ ...one, ...runs.experiments[at] }));
    const studyNames = new Map(listStudies(store).map(({ study, name }) => [study, name]));
    const { solvers, rows } = lineUp(all, solverLabels(store), studyNames);

    let evenPace = false;
    function resultOf(one: Member, budget: number | null, timed: boolean): Result {
      const courses = coursesOf(store, one, effort, all.length);
      evenPace ||= effort === 'seconds' && courses.some(({ trace }) => trace.length > 0);
      const final = readFinalEnergies(store, one.experiment);
      return {
        experiment: one.experiment,
        runs: one.finishedRuns,
        hits: one.hits,
        timed,
        ranOn: timed && isOutside(one) && ranOn(courses, one.target),
        unverified: one.outside?.unverifiedRuns ?? 0,
        ...final,
        bestUnverified: final.best !== null && final.best < (one.best?.energy ?? Infinity),
        measured: hasMeasure(one, effort),
        expectedRunTime: timed ? one.expectedRunTime : null,
        atBudget: budget !== null && courses.length > 0 ? energyAtBudget(courses, budget) : null,
        curve: meanEnergyCurve(courses),
      };
    }

    const instances = rows.map(({ name, target, members }): InstanceRow => {
      const present = members.filter((one) => one !== null);
      const [{ problem }] = present;
      const budget = request.budget ?? usualBudget(present, effort);
      const timed = target !== null || present.some(({ hits }) => hits > 0);
      return {
        name,
        problem,
        target,
        timed,
        bestKnown: bestKnownOf(store, problem),
        budget,
        budgetFromResults: !request.budget && present.every(({ horizon }) => !horizon),
        results: members.map((one) => one && resultOf(one, budget, timed && one.target === (target ?? one.target))),
      };
    });
    const [{ experiment: lead }] = all;
    const comparison = {
      ...runs,
      comparableEffort: comparable,
      solvers,
      instances,
      evenPace,
      energyTests: testEnergies(instances, ({ first }) => runs.pairs !== 'first' || first === lead),
      ranking: rankSolvers(instances, request.rankBy),
    };
    return { ...comparison, caveats: caveatsOf(comparison, stored) };
  });
}
