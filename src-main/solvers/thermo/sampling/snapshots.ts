import type { Random } from '#shared/random.ts';
import type { SampledPart } from '#shared/thermo/density.ts';
import type { Grid } from '../../search-parts/grid.ts';

/** Looks at a walk at even intervals: for each level, the mean squared radius of gyration, and one fold drawn fairly. */
export class Snapshots {
  private readonly grid: Grid;
  private readonly random: Random;
  /** By a step on the grid: the bond in ordinary space. */
  private readonly bonds: Map<number, readonly number[]>;
  private readonly looks: number[];
  private readonly squaredRadii: number[];
  private readonly drawn: (Int32Array | null)[];

  constructor(grid: Grid, levels: number, random: Random) {
    const { lattice, steps, mask } = grid;
    this.grid = grid;
    this.random = random;
    this.bonds = new Map(
      lattice.directions.map((step, direction) => [steps[direction] & mask, lattice.toCartesian(step)]),
    );
    this.looks = new Array<number>(levels).fill(0);
    this.squaredRadii = this.looks.slice();
    this.drawn = this.looks.map(() => null);
  }

  take(sites: Int32Array, level: number): void {
    let [x, y, z, sumX, sumY, sumZ, squares] = [0, 0, 0, 0, 0, 0, 0];
    for (let bead = 1; bead < sites.length; bead++) {
      const bond = this.bonds.get((sites[bead] - sites[bead - 1]) & this.grid.mask) as readonly number[];
      sumX += x += bond[0];
      sumY += y += bond[1];
      sumZ += z += bond[2];
      squares += x * x + y * y + z * z;
    }
    this.squaredRadii[level] += (squares - (sumX * sumX + sumY * sumY + sumZ * sumZ) / sites.length) / sites.length;
    if (this.random.fraction() * ++this.looks[level] < 1) this.drawn[level] = sites.slice();
  }

  result(): Pick<SampledPart, 'looks' | 'squaredRadii' | 'folds'> {
    const { looks, squaredRadii } = this;
    return { looks, squaredRadii, folds: this.drawn.map((sites) => sites && this.grid.foldOf(sites)) };
  }
}
