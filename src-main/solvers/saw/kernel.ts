// The WebAssembly module's surface: see assembly/index.ts.
import * as code from '#wasm/saw';
import type { KernelMemory } from '../search-parts/kernel-memory.ts';
import type { LatticeTables } from './lattice-tables.ts';

type Constant =
  | keyof LatticeTables['tables']
  | 'BEADS'
  | 'TURNS'
  | 'BEST_BEADS'
  | 'BEST_TURNS'
  | 'TALLY'
  | 'RANDOM_STATE'
  | 'NEIGHBOUR_VALUES'
  | 'MAX_LENGTH'
  | 'MARK_ROOM'
  | 'MARKED'
  | 'ABSENT';

export interface Kernel extends Record<Constant, { value: number }> {
  memory: { buffer: ArrayBuffer };
  setLattice(directions: number, boardBytes: number): void;
  setProblem(length: number, weight: number, turnCount: number, sequenceIsFree: boolean, foldIsFree: boolean): void;
  setRules(lastTieWins: boolean, roundsStart: boolean, maxMarks: number, forwardPlace: number): void;
  clearBoard(): void;
  drawPivot(): void;
  setOut(): void;
  advance(steps: number): void;
  survey(): void;
  marksAreFull(): number;
}

/** Places in TALLY. */
export const [WALK_LENGTH, PROBES, RESTARTS, VALUE, BEST_VALUE, TARGET, MAX_PROBES, TALLY_SIZE] = [
  0, 1, 2, 3, 4, 5, 6, 7,
];

export function loadKernel(memory: KernelMemory): Kernel {
  return memory.load<Kernel>(code);
}
