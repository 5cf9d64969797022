// An experiment's solutions stand as answers to its problem. Any other solution stands as a fold of its own sequence.
import { inject, provide, type InjectionKey } from 'vue';
import type { Scope } from '#shared/api/gallery.ts';
import { answersProblem, type Problem } from '#shared/hp/problem.ts';
import type { Solution } from '#shared/hp/solution.ts';

import { foldingProblemOf } from '#shared/proofs/knowledge.ts';
import { useQuery } from '../api/use-query.ts';

type ProblemOf = (solution: Solution) => Problem;

const PROBLEM_OF: InjectionKey<ProblemOf> = Symbol('problem of a solution');

export function provideScopeProblem(scope: () => Scope): void {
  const { data } = useQuery(
    'experiments.get',
    () => {
      const one = scope();
      return one.kind === 'experiment' ? { experiment: one.experiment } : null;
    },
    { live: false },
  );
  provide(PROBLEM_OF, (solution) => {
    const problem = data.value?.problem;
    // Just after a change of scope, the last scope's solutions are still on show. A fold has several spellings.
    const spelt = problem?.plan === 'B' ? { ...solution, fold: problem.fold } : solution;
    return problem?.lattice === solution.lattice && answersProblem(problem, spelt)
      ? problem
      : foldingProblemOf(solution);
  });
}

export function useScopeProblem(): ProblemOf {
  return inject(PROBLEM_OF, foldingProblemOf);
}
