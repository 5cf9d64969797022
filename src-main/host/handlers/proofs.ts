import type { proofMethods } from '#shared/api/proofs.ts';
import { checkProblem } from '#shared/hp/validation.ts';
import { countFound, getExperiment, solutionThreshold } from '../../services/experiments/index.ts';
import type { Handlers } from './handler.ts';
import { knowledgeOf, listedSolutions } from '../../services/proofs/index.ts';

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
