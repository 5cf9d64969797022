import type { Random } from '#shared/random.ts';
import type { Grid } from '../heuristic/grid.ts';
import type { Candidate } from '../heuristic/ledger.ts';

/** A feasible coordinate with the exact weight, which moves change in place and keep so. */
export interface Landscape extends Candidate {
  /** For the ledger: the grid that the chain lies on, or the given fold. */
  readonly shape: Grid | string;
  /** A hash of the H–H contact map. It is kept up only by a landscape made with bead keys. */
  readonly contactKey: number;
  /** Goes to a plain coordinate that is always the same. */
  reset(): void;
  /** Goes to a random coordinate that depends on the generator alone. */
  scramble(random: Random): void;
  load(candidate: Candidate): void;
  /** Writes moves that may be possible from here, and says how many. There are at most `maxMoves`. */
  listMoves(moves: Int32Array, random: Random): number;
  readonly maxMoves: number;
  randomMove(random: Random): number;
  /** Makes a move if it is possible. */
  attempt(move: number): boolean;
  /** Takes back the move just made. */
  undo(): void;
}

export function copyOf({ energy, colours, sites }: Candidate): Candidate {
  return { energy, colours: colours.slice(), sites: sites.slice() };
}
