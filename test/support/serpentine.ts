import { foldOfDirections } from '#shared/lattice/fold.ts';
import type { Lattice } from '#shared/lattice/lattice.ts';

/** A compact fold that runs to and fro in rows of `width` beads. */
export function serpentine(lattice: Lattice, width: number, beads: number) {
  const directions = Array.from({ length: beads - 1 }, (_, bond) => {
    if (bond % width === width - 1) return 1;
    return Math.floor(bond / width) % 2 === 0 ? 0 : lattice.opposite[0];
  });
  return foldOfDirections(lattice, directions);
}
