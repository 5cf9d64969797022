import type { compareRunsMethods } from '#shared/api/compare-runs.ts';
import type { compareSolutionsMethods } from '#shared/api/compare-solutions.ts';
import type { Handlers } from './handler.ts';
import {
  choicesFor,
  identifySolution,
  energyCurves,
  overlapOf,
  compareWithReferences,
  compareRuns,
  compareSolvers,
  forgetComparison,
  keepComparison,
  keptComparisons,
  renameSolvers,
  solverLabels,
} from '../../services/compare/index.ts';

export const compareHandlers: Handlers<typeof compareRunsMethods & typeof compareSolutionsMethods> = {
  'compare.runs': compareRuns,
  'compare.solvers': compareSolvers,
  'compare.energyCurves': (store, { experiments, effort }) => energyCurves(store, experiments, effort),
  'compare.overlap': (store, { experiments, level }) => overlapOf(store, experiments, level),
  'compare.references': compareWithReferences,
  'compare.choices': choicesFor,
  'compare.identify': identifySolution,
  'comparisons.list': keptComparisons,
  'comparisons.keep': ({ store }, request) => keepComparison(store, request),
  'comparisons.forget': ({ store }, { comparison }) => forgetComparison(store, comparison),
  'solvers.labels': solverLabels,
  'solvers.rename': ({ store }, names) => renameSolvers(store, names),
};
