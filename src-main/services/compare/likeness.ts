import type { Experiment } from '#shared/studies/experiment.ts';
import { countSharedSeeds } from '#shared/compare/shared-seeds.ts';
import { SOLVER_FACTS } from '#shared/hp/solver-catalogue.ts';
import { haveOneProblem } from '#shared/studies/experiment-facts.ts';

export function allPairs<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((first, at) => items.slice(at + 1).map((second): [Item, Item] => [first, second]));
}

/** `auto` chooses its method by the problem, and each method has its own probe. */
export function probesDiffer(a: Experiment, b: Experiment): boolean {
  return (
    SOLVER_FACTS[a.solver].probe !== SOLVER_FACTS[b.solver].probe || (a.solver === 'auto' && !haveOneProblem(a, b))
  );
}

export function seedsInCommon(a: Experiment, b: Experiment): number {
  return countSharedSeeds({ seed: a.seed, runs: a.finishedRuns }, { seed: b.seed, runs: b.finishedRuns });
}
