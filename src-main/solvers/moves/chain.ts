import type { Grid } from '../heuristic/grid.ts';
import type { Candidate } from '../heuristic/ledger.ts';

/**
 * Beads on a grid, with their energy kept up as they move or change colour. The energy is the H–H bonds less all
 * adjacent H pairs, so moving a bead never has to ask which of its neighbours are bonded to it.
 */
export class Chain implements Candidate {
  readonly grid: Grid;
  readonly colours: Uint8Array;
  readonly sites: Int32Array;
  energy = 0;
  contactKey = 0;
  /** By site: 0 if free, else twice (bead + 1), plus 1 for H. */
  protected readonly cells: Uint16Array;

  private readonly keys: Float64Array | null;

  constructor(grid: Grid, length: number, keys: Float64Array | null) {
    this.grid = grid;
    this.colours = new Uint8Array(length);
    this.sites = new Int32Array(length);
    this.cells = new Uint16Array(grid.size);
    this.keys = keys;
  }

  load({ colours, sites }: Pick<Candidate, 'colours' | 'sites'>): void {
    for (const site of this.sites) this.cells[site] = 0;
    this.sites.set(sites);
    this.colours.fill(0);
    this.energy = this.contactKey = 0;
    for (let bead = 0; bead < sites.length; bead++) this.cells[sites[bead]] = 2 * (bead + 1);
    for (let bead = 0; bead < sites.length; bead++) if (colours[bead]) this.flip(bead);
  }

  /** Moves a bead to a free site. The energy is true again once the chain is whole. */
  protected shift(bead: number, to: number): void {
    const { cells, sites } = this;
    const from = sites[bead];
    const cell = cells[from];
    cells[from] = 0;
    if (cell & 1) {
      const { steps, mask } = this.grid;
      let rise = 0;
      for (let direction = 0; direction < steps.length; direction++) {
        const step = steps[direction];
        rise += (cells[(from + step) & mask] & 1) - (cells[(to + step) & mask] & 1);
      }
      this.energy += rise;
      if (this.keys) this.contactKey += this.keyOfPairs(this.keys, bead, to) - this.keyOfPairs(this.keys, bead, from);
    }
    cells[to] = cell;
    sites[bead] = to;
  }

  protected flip(bead: number): void {
    const { cells, colours, keys } = this;
    const { steps, mask } = this.grid;
    const site = this.sites[bead];
    const sign = (colours[bead] ^= 1) ? 1 : -1;
    cells[site] ^= 1;
    for (let direction = 0; direction < steps.length; direction++) {
      const cell = cells[(site + steps[direction]) & mask];
      const other = (cell >> 1) - 1;
      if (!(cell & 1) || other === bead - 1 || other === bead + 1) continue;
      this.energy -= sign;
      if (keys) this.contactKey += sign * keys[bead] * keys[other];
    }
  }

  private keyOfPairs(keys: Float64Array, bead: number, site: number): number {
    const { steps, mask } = this.grid;
    let sum = 0;
    for (let direction = 0; direction < steps.length; direction++) {
      const cell = this.cells[(site + steps[direction]) & mask];
      if (cell & 1) sum += keys[(cell >> 1) - 1];
    }
    return sum * keys[bead];
  }
}
