import type { Curation } from '../../hp/curation.ts';
import type { LatticeName } from '../../lattice/lattice.ts';

/** What a file holds: a solution, or a bare sequence, whose fold and energy are null. */
export interface Item extends Partial<Curation> {
  /** Empty if it has none. */
  name: string;
  lattice: LatticeName;
  sequence: string;
  fold: string | null;
  energy: number | null;
  /** The scheme that reduced its amino acids, in words. */
  scheme?: string;
  /** What the file gives as a bare sequence's energy. With no fold, it cannot be rescored. */
  claimedEnergy?: number;
  /** These two are only written. The instance that has its sequence, and how it stands in a fold table. */
  instance?: string;
  verdict?: { standing: string; lowerBound: number | null };
}

export type FoldedItem = Item & { fold: string; energy: number };

export function isFolded(item: Item): item is FoldedItem {
  return item.fold !== null;
}
