import { foldOfDirections } from '#shared/lattice/fold.ts';
import type { Lattice } from '#shared/lattice/lattice.ts';

/** Keeps a grid in space to 2^24 cells. A plane never reaches its limit. */
const MAX_SIDE = { 2: 4095, 3: 255 } as const;
/** `touches` compares sites up to this many steps apart. */
const MAX_GAP = 4;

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
  private readonly reach: number;
  /** By the difference of two sites, plus `reach`: the direction between them plus 1, or 0. */
  private readonly directionOfGap: Uint8Array;

  constructor(lattice: Lattice, beads: number) {
    const side = Math.min((beads + 2 * MAX_GAP) | 1, MAX_SIDE[lattice.dimensions]);
    this.lattice = lattice;
    this.side = side;
    this.steps = Int32Array.from(lattice.directions, ([x, y, z]) => x + side * (y + side * z));
    this.size = 1 << (32 - Math.clz32(side * side * (lattice.dimensions === 3 ? side : 1)));
    this.mask = this.size - 1;
    this.reach = MAX_GAP * Math.max(...this.steps);
    this.directionOfGap = new Uint8Array(2 * this.reach + 1);
    this.steps.forEach((step, direction) => (this.directionOfGap[step + this.reach] = direction + 1));
  }

  touches(site: number, nearbySite: number): boolean {
    return this.directionOfGap[(site - nearbySite + this.reach) & this.mask] !== 0;
  }

  /** The direction of the bond that leaves a bead. */
  directionAfter(sites: Int32Array, bead: number): number {
    return this.directionOfGap[(sites[bead + 1] - sites[bead] + this.reach) & this.mask] - 1;
  }

  foldOf(sites: Int32Array): string {
    const directions = sites.subarray(1).map((_, bead) => this.directionAfter(sites, bead));
    return foldOfDirections(this.lattice, directions);
  }

  /** Whether a chain is stretched so far that it might meet itself around the wrap, and count a false contact. */
  mayWrap(sites: Int32Array): boolean {
    if (sites.length < this.side) return false;
    return [0, 1, 2].some((axis) => {
      let [at, least, most] = [0, 0, 0];
      for (let bead = 0; bead + 1 < sites.length; bead++) {
        at += this.lattice.directions[this.directionAfter(sites, bead)][axis];
        least = Math.min(least, at);
        most = Math.max(most, at);
      }
      return most - least + 1 >= this.side;
    });
  }
}
