export { choicesFor, identifySolution } from './choices.ts';
export { energyCurves } from './energy-curves.ts';
export { overlapOf } from './overlap.ts';
export { compareWithReferences } from './references.ts';
export { compareRuns, recordProbes } from './runs.ts';
export { comparisonNamed, forgetComparison, keepComparison, keptComparisons, mergeComparisons } from './kept.ts';
export { mergeSolverNames, renameSolvers, solverLabels } from './solver-labels.ts';
export { compareSolvers } from './solvers.ts';
