import type { Experiment } from '#shared/studies/experiment.ts';
import { EFFORT_MEASURES, type EffortMeasure } from '#shared/compare/run-comparison.ts';
import { countSharedSeeds } from '#shared/compare/shared-seeds.ts';
import { SOLVER_FACTS } from '#shared/hp/solver-catalogue.ts';
import { haveOneProblem, hasMeasure, isOwn, solverLabel } from '#shared/studies/experiment-facts.ts';

/** What it counts as a probe. Of an imported solver, only its authors know. */
export function probeOf(one: Experiment): string {
  return isOwn(one) ? SOLVER_FACTS[one.solver].probe : `whatever ${one.solver} counts as an evaluation`;
}

/** `auto` chooses its method by the problem, and each method has its own probe. */
export function probesDiffer(a: Experiment, b: Experiment): boolean {
  return probeOf(a) !== probeOf(b) || (solverLabel(a) === 'auto' && !haveOneProblem(a, b));
}

/** The measure that most of them record. Between equals, probes where they mean one thing, since they repeat exactly. */
export function comparableEffort(experiments: readonly Experiment[]): EffortMeasure {
  const [probes, seconds] = EFFORT_MEASURES.map(
    (effort) => experiments.filter((one) => hasMeasure(one, effort)).length,
  );
  if (probes !== seconds) return probes > seconds ? 'probes' : 'seconds';
  return experiments.some((one) => probesDiffer(experiments[0], one)) ? 'seconds' : 'probes';
}

/** An imported run's seed does not follow from its experiment's. */
export function seedsInCommon(a: Experiment, b: Experiment): number {
  if (!isOwn(a) || !isOwn(b)) return 0;
  return countSharedSeeds({ seed: a.seed, runs: a.finishedRuns }, { seed: b.seed, runs: b.finishedRuns });
}
