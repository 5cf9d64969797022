import { byReorderedWalk, type SolverName } from '#shared/hp/solver-catalogue.ts';
import { WALK_RULES } from '#shared/walk/rules.ts';
import { auto } from './auto/auto.ts';
import { perm } from './perm/perm.ts';
import { remc } from './remc/remc.ts';
import { sawPull } from './saw-pull/saw-pull.ts';
import { saw, walkSolver } from './saw/saw.ts';
import type { Solver } from './solver.ts';

export const SOLVERS: Readonly<Record<SolverName, Solver>> = {
  auto,
  saw,
  'saw-2014': walkSolver(WALK_RULES['saw-2014']),
  ...byReorderedWalk((_, name) => walkSolver(WALK_RULES[name])),
  'saw-pull': sawPull,
  remc,
  perm,
};
