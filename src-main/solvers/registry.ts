import type { SolverName } from '#shared/hp/solver-catalogue.ts';
import { auto } from './auto/auto.ts';
import { perm } from './perm/perm.ts';
import { remc } from './remc/remc.ts';
import { sawPull } from './saw-pull/saw-pull.ts';
import { saw } from './saw/saw.ts';
import type { Solver } from './solver.ts';

export const SOLVERS: Readonly<Record<SolverName, Solver>> = { auto, saw, 'saw-pull': sawPull, remc, perm };
