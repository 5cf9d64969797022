import type { Overlap } from '#shared/compare/run-comparison.ts';
import type { UniquenessLevel } from '#shared/hp/uniqueness.ts';
import { classesFound } from '../../store/compare/run-samples.ts';
import { getExperiment } from '../../store/experiments.ts';
import type { Store } from '../../store/store.ts';
import { solutionThreshold } from '../experiments/index.ts';

/** Over the solutions that `sawfold solutions` gives for each. */
export function overlapOf(store: Store, experiments: number[], level: UniquenessLevel): Overlap {
  const findersOf = new Map<number, number[]>();
  experiments.forEach((id, at) => {
    for (const solution of classesFound(store, id, solutionThreshold(store, getExperiment(store, id)), level)) {
      const finders = findersOf.get(solution);
      if (finders) finders.push(at);
      else findersOf.set(solution, [at]);
    }
  });
  const zeros = (): number[] => experiments.map(() => 0);
  const overlap = { experiments, shared: experiments.map(zeros), only: zeros(), inAll: 0, inAny: findersOf.size };
  for (const finders of findersOf.values()) {
    for (const a of finders) for (const b of finders) overlap.shared[a][b]++;
    if (finders.length === 1) overlap.only[finders[0]]++;
    if (finders.length === experiments.length) overlap.inAll++;
  }
  return overlap;
}
