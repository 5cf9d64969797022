import type { Experiment } from '#shared/api/experiments.ts';
import { countSharedSeeds } from '#shared/compare/shared-seeds.ts';
import { SOLVER_FACTS } from '#shared/hp/solver-catalogue.ts';

export function allPairs<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((first, at) => items.slice(at + 1).map((second): [Item, Item] => [first, second]));
}

export function haveOneProblem({ problem: a }: Experiment, { problem: b }: Experiment): boolean {
  if (a.lattice !== b.lattice) return false;
  if (a.plan === 'A') return b.plan === 'A' && a.sequence === b.sequence;
  if (a.plan === 'B') return b.plan === 'B' && a.fold === b.fold && a.weight === b.weight;
  return b.plan === 'C' && a.length === b.length && a.weight === b.weight;
}

/** Whether a hit means the same in both. */
export function areAlike(a: Experiment, b: Experiment): boolean {
  return a.target === b.target && haveOneProblem(a, b);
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
