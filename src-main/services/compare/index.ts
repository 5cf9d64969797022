export { choicesFor, identifySolution } from './choices.ts';
export { energyCurves } from './energy-curves.ts';
export { overlapOf } from './overlap.ts';
export { compareWithReferences } from './references.ts';
export { compareRuns } from './runs.ts';
