import type { WalkSettings } from '#shared/api/walks.ts';
import { badInput } from '#shared/errors.ts';
import { readFold } from '#shared/formats/fold-reader.ts';
import { valueOf } from '#shared/formats/reading.ts';
import { readSequence } from '#shared/formats/sequence-reader.ts';
import { stoppingBound } from '#shared/hp/bounds.ts';
import type { Problem } from '#shared/hp/problem.ts';
import { weightOf } from '#shared/hp/sequence.ts';
import { checkCoordinate, checkProblem } from '#shared/hp/validation.ts';
import { latticeNamed, LATTICES } from '#shared/lattice/lattices.ts';
import { LIMITS } from '#shared/limits.ts';
import { targetRefusal } from '#shared/studies/wording.ts';
import { WALK_SOLVERS } from '#shared/walk/rules.ts';
import { typedWholeNumber } from '../controls/typed-number.ts';

/** Long enough to find a short chain's optimum, and quick to replay at any length. */
export const TYPED_WALK_PROBES = 2 ** 20;

/** As typed, and as the address holds it. An empty target is left to `aimWalk`, and is the bound until then. */
export type TypedWalk = Record<'lattice' | 'sequence' | 'fold' | 'plan' | 'solver' | 'target' | 'seed', string>;

export const DEFAULT_TYPED_WALK: TypedWalk = {
  lattice: 'square',
  sequence: '',
  fold: '',
  plan: 'A',
  solver: 'saw',
  target: '',
  seed: '1',
};
export const FIGURE_5_WALK: TypedWalk = {
  ...DEFAULT_TYPED_WALK,
  sequence: 'HHPPHPHPPH',
  fold: '221101111',
  plan: 'C',
  target: '-4',
};

/** Throws bad input that names the field at fault. */
export function readTypedWalk(typed: TypedWalk): WalkSettings {
  const lattice = latticeNamed(typed.lattice);
  const { sequence } = valueOf(readSequence(typed.sequence), 'sequence');
  const { fold } = valueOf(readFold(typed.fold, { lattice, sequence }), 'fold');
  const start = checkCoordinate(LATTICES[lattice], { sequence, fold });
  const weight = weightOf(sequence);
  const problems: Problem[] = [
    { plan: 'A', lattice, sequence },
    { plan: 'B', lattice, fold, weight },
    { plan: 'C', lattice, length: sequence.length, weight },
  ];
  const chosen = problems.find(({ plan }) => plan === typed.plan);
  if (!chosen) throw badInput('The plan must be A, B or C.', { field: 'plan' });
  const problem = checkProblem(chosen);

  const solver = WALK_SOLVERS.find((name) => name === typed.solver);
  if (!solver) throw badInput(`The solver must be ${WALK_SOLVERS.join(' or ')}.`, { field: 'solver' });

  const bound = stoppingBound(problem);
  const target = typed.target.trim() ? typedWholeNumber(typed.target, 'target', -Infinity, 0) : bound.energy;
  const refusal = targetRefusal(target, bound);
  if (refusal) throw badInput(refusal, { field: 'target' });
  return {
    problem,
    solver,
    start,
    target,
    seed: typedWholeNumber(typed.seed, 'seed', 0, LIMITS.maxSeed),
    maxProbes: TYPED_WALK_PROBES,
  };
}
