import { randomInt } from 'node:crypto';
import { experimentRequestSchema, type ExperimentRequest } from '#shared/studies/requests.ts';
import type { ExperimentSettings, StoredSettings } from '#shared/studies/experiment.ts';
import { parseInput } from '#shared/schemas.ts';
import { badInput } from '#shared/errors.ts';
import { stoppingBound } from '#shared/hp/bounds.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { checkSolverFits, SOLVER_FACTS } from '#shared/hp/solver-catalogue.ts';
import { checkProblem } from '#shared/hp/validation.ts';
import { defaultName, targetRefusal } from '#shared/studies/wording.ts';
import { APP_VERSION } from '../../installation.ts';
import { referenceFor, referenceNamed } from '../references.ts';

/** Short enough to copy by eye. */
const DRAWN_SEED_RANGE = 1e9;

function chooseTarget(
  problem: Problem,
  instance: string | null,
  given: number | null,
): Pick<ExperimentSettings, 'target' | 'targetSource'> {
  const bound = stoppingBound(problem);
  if (given !== null) {
    const refusal = targetRefusal(given, bound);
    if (refusal) throw badInput(refusal, { field: 'target' });
    // Adding 0 turns a typed "-0" into 0.
    return { target: given + 0, targetSource: 'given' };
  }
  const fromReference = instance !== null && referenceNamed(instance) && problem.plan === 'A';
  const reference = fromReference ? referenceFor(problem.lattice, problem.sequence) : undefined;
  if (reference) return { target: reference.bestKnownEnergy, targetSource: 'best-known' };
  return { target: bound.energy, targetSource: 'bound' };
}

/** Checks a request and settles everything that it leaves open. */
export function settleExperiment(input: ExperimentRequest): ExperimentSettings {
  const request = parseInput(experimentRequestSchema, input);
  const problem = checkProblem(request.problem);
  const instance = request.instance ?? null;
  const maxSeconds = request.maxSeconds ?? null;
  const facts = SOLVER_FACTS[request.solver];
  checkSolverFits(request.solver, problem);
  return {
    name: request.name ?? defaultName(problem, instance),
    problem,
    instance,
    solver: request.solver,
    solverRevision: facts.revision,
    ...chooseTarget(problem, instance, request.target ?? null),
    seed: request.seed ?? randomInt(DRAWN_SEED_RANGE),
    runs: request.runs,
    maxProbes: request.maxProbes ?? (maxSeconds === null ? facts.defaultMaxProbes : null),
    maxSeconds,
    appVersion: APP_VERSION,
  };
}

/** Equal for two experiments exactly when their runs of the same index are the same run. */
export function runsKey({
  problem,
  solver,
  solverRevision,
  target,
  seed,
  maxProbes,
  maxSeconds,
}: StoredSettings): string {
  return JSON.stringify([Object.entries(problem).sort(), solver, solverRevision, target, seed, maxProbes, maxSeconds]);
}
