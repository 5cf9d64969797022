import type { SolverName } from '#shared/hp/solver-catalogue.ts';
import { saw } from './saw/saw.ts';
import type { Solver } from './solver.ts';

export const SOLVERS: Readonly<Partial<Record<SolverName, Solver>>> = { saw };
