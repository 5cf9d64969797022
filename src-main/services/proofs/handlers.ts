import type { proofMethods } from '#shared/api/proofs.ts';
import { checkProblem } from '#shared/hp/validation.ts';
import { countFound } from '../../store/finds.ts';
import { getExperiment, solutionThreshold } from '../experiments/results.ts';
import type { Handlers } from '../host/handler.ts';
import { knowledgeOf, listedSolutions } from './knowledge.ts';

export const proofHandlers: Handlers<typeof proofMethods> = {
  'proofs.start': ({ prover }, request) => void prover.start(request),
  'proofs.cancel': ({ prover }, { problem }) => prover.cancel(checkProblem(problem)),
  'proofs.jobs': ({ prover }) => prover.jobs,
  'proofs.knowledge': (store, { problems }) => problems.map((problem) => knowledgeOf(store, checkProblem(problem))),
  'proofs.found': (store, { experiment: id }) => {
    const experiment = getExperiment(store, id);
    const energy = solutionThreshold(store, experiment);
    return { problem: experiment.problem, energy, found: countFound(store, id, energy) };
  },
  'proofs.solutions': (store, { problem, energy }) => listedSolutions(store, checkProblem(problem), energy),
};
