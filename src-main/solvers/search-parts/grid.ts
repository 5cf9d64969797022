import { foldOfDirections } from '#shared/lattice/fold.ts';
import type { Lattice } from '#shared/lattice/lattice.ts';

/** Keeps a grid in space to 2^24 cells. A plane never reaches its limit. */
const MAX_SIDE = { 2: 4095, 3: 255 } as const;
/** Searches look a few steps beyond the chain's ends. */
const MARGIN = 8;

/**
 * Numbers the sites of a lattice, so that a step is `(site + steps[direction]) & mask`. The numbers wrap around, so a
 * drifting chain never needs recentring. The side is odd, so on a bipartite lattice a site's parity is its number's.
 */
export class Grid {
  readonly lattice: Lattice;
  readonly steps: Int32Array;
  readonly size: number;
  readonly mask: number;
  readonly side: number;

  constructor(lattice: Lattice, beads: number) {
    const side = Math.min((beads + MARGIN) | 1, MAX_SIDE[lattice.dimensions]);
    this.lattice = lattice;
    this.side = side;
    this.steps = Int32Array.from(lattice.directions, ([x, y, z]) => x + side * (y + side * z));
    this.size = 1 << (32 - Math.clz32(side * side * (lattice.dimensions === 3 ? side : 1)));
    this.mask = this.size - 1;
  }

  foldOf(sites: Int32Array): string {
    return foldOfDirections(this.lattice, this.directionsOf(sites));
  }

  /** Whether a chain is stretched so far that it might meet itself around the wrap, and count a false contact. */
  mayWrap(sites: Int32Array): boolean {
    if (sites.length < this.side) return false;
    const directions = this.directionsOf(sites);
    return [0, 1, 2].some((axis) => {
      let [at, least, most] = [0, 0, 0];
      for (const direction of directions) {
        at += this.lattice.directions[direction][axis];
        least = Math.min(least, at);
        most = Math.max(most, at);
      }
      return most - least + 1 >= this.side;
    });
  }

  private directionsOf(sites: Int32Array): Int32Array {
    const { steps, mask } = this;
    return sites.subarray(1).map((site, before) => {
      let direction = steps.length - 1;
      while (direction >= 0 && ((sites[before] + steps[direction]) & mask) !== site) direction--;
      return direction;
    });
  }
}
