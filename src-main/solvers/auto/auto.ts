import { remc } from '../remc/remc.ts';
import type { Solver } from '../solver.ts';

export const auto: Solver = remc;
