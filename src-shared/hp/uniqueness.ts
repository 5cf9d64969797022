import type { Lattice } from '../lattice/lattice.ts';
import { canonicalFold, mirroredFold, reversedFold } from '../lattice/symmetry.ts';
import type { Coordinate } from './energy.ts';
import { reversedSequence } from './sequence.ts';

/** Each level merges more than the one before. `rotation` is the paper's count. */
export const UNIQUENESS_LEVELS = ['rotation', 'mirror', 'reversal'] as const;
export type UniquenessLevel = (typeof UNIQUENESS_LEVELS)[number];
export type Count = Record<UniquenessLevel, number>;

/** The canonical coordinates that count as this one at a level: itself, its mirror image, then both read backwards. */
export function equivalents(lattice: Lattice, { sequence, fold }: Coordinate, level: UniquenessLevel): Coordinate[] {
  const forwards = [{ sequence, fold: canonicalFold(lattice, fold) }];
  if (level === 'rotation') return forwards;
  forwards.push({ sequence, fold: mirroredFold(lattice, fold) });
  if (level === 'mirror') return forwards;
  const backwards = reversedSequence(sequence);
  return [...forwards, ...forwards.map((one) => ({ sequence: backwards, fold: reversedFold(lattice, one.fold) }))];
}

/** Equal for two coordinates exactly when they count as one at this level. */
export function uniqueKey(lattice: Lattice, coordinate: Coordinate, level: UniquenessLevel): string {
  return equivalents(lattice, coordinate, level)
    .map(({ sequence, fold }) => `${sequence}.${fold}`)
    .sort()[0];
}

export function countUnique(lattice: Lattice, coordinates: readonly Coordinate[]): Count {
  const at = (level: UniquenessLevel): number => new Set(coordinates.map((one) => uniqueKey(lattice, one, level))).size;
  return { rotation: at('rotation'), mirror: at('mirror'), reversal: at('reversal') };
}
