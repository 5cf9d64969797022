// Lists connected sets of sites with many adjacent pairs: first how many sites each layer has, then the layers, a
// straight run of sites at a time. A layer is one row on a plane, and a square lattice in space.
import type { Lattice, Site } from '#shared/lattice/lattice.ts';
import { STACKS, type Stack } from '#shared/lattice/packing.ts';
import type { Trail } from '../trail.ts';
import { CELL_BASE, cellOf, ShapeSymmetry, siteOf, type Automorphism } from './shape-symmetry.ts';

/** Keeps every coordinate within what a cell can hold. */
export const MAX_CORE_SIZE = 120;

export interface Core {
  sites: Site[];
  pairs: number;
  automorphisms: Automorphism[];
}

export interface WantedCores {
  size: number;
  minPairs: number;
  /** On a bipartite lattice: whether a core may have so many sites of one colour. */
  allowsSplit?(sites: number): boolean;
  visit(core: Core): void;
}

/** What the runs placed so far add up to, in all and in the last layer. */
class Totals {
  pairs = 0;
  /** Runs that touched nothing when they were placed. */
  islands = 0;
  oddSites = 0;
  left = 0;
  right = 0;
  front = 0;
  back = 0;
  layerPairs = 0;
  /** The layer's stretches of sites across its rows. */
  columns = 0;
  /** The layer's pairs with the one below. */
  linked = 0;
}

/** By a layer's columns so far, then by the sites still to come: the fewest runs and columns that those add. */
const FEWEST_LINES = Array.from({ length: MAX_CORE_SIZE + 1 }, (_, columns) =>
  Uint8Array.from({ length: MAX_CORE_SIZE + 1 }, (_, sites) => {
    let fewest = Math.min(sites, 1) * (sites + 1);
    for (let runs = 1; runs < fewest; runs++)
      fewest = Math.min(fewest, runs + Math.max(0, Math.ceil(sites / runs) - columns));
    return fewest;
  }),
);

export class CoreShapes {
  private readonly lattice: Lattice;
  private readonly stack: Stack;
  private readonly symmetry: ShapeSymmetry;
  private readonly isPlane: boolean;
  /** On fcc, rows and columns run along the diagonals. */
  private readonly slant: number;
  private readonly layerStep: number;
  private readonly steps: number[];
  private readonly upwards: number[];
  private readonly origin: number;
  /** By cell, from the origin: 1 for a site of the core, and its number of neighbours in the layer below. */
  private taken = new Uint8Array();
  private links = new Uint8Array();
  private readonly cells: number[] = [];
  /** Each cell's row. */
  private readonly rows: number[] = [];
  private readonly totals = Array.from({ length: MAX_CORE_SIZE + 1 }, () => new Totals());
  private readonly sizes: number[] = [];
  /** For each layer: the most pairs that the layers above it can add, and how many sites are in once it is full. */
  private pairsAbove: number[] = [];
  private ends: number[] = [];
  private wanted!: WantedCores;
  private trail!: Trail;

  constructor(lattice: Lattice) {
    const up = lattice.dimensions - 1;
    this.lattice = lattice;
    this.stack = STACKS[lattice.name];
    this.symmetry = new ShapeSymmetry(lattice);
    this.isPlane = up === 1;
    this.slant = lattice.directions[0][1];
    this.layerStep = CELL_BASE ** up;
    this.steps = lattice.directions.map(cellOf);
    this.upwards = lattice.directions.filter((step) => step[up] === 1).map(cellOf);
    this.origin = this.layerStep + (this.layerStep + (this.isPlane ? 0 : CELL_BASE)) / 2;
  }

  /** Visits each connected shape of a size with enough adjacent pairs, in one orientation. */
  forEach(wanted: WantedCores, trail: Trail): void {
    [this.wanted, this.trail] = [wanted, trail];
    this.chooseLayerSizes(wanted.size, 0);
  }

  private chooseLayerSizes(left: number, mostPairs: number): void {
    const { sizes, stack, trail } = this;
    trail.spend(1 + (left >> 1));
    if (left === 0) return this.buildLayers();
    for (let size = left; size >= 1; size--) {
      const most = mostPairs + stack.within(size) + stack.between(sizes.at(-1) ?? 0, size);
      if (most + stack.above(size, left - size) < this.wanted.minPairs || !trail.enter()) continue;
      sizes.push(size);
      this.chooseLayerSizes(left - size, most);
      sizes.pop();
      trail.leave();
    }
  }

  private buildLayers(): void {
    const { sizes, stack } = this;
    const firstUneven = sizes.findIndex((size, layer) => size !== sizes[sizes.length - 1 - layer]);
    if (firstUneven >= 0 && sizes[firstUneven] < sizes[sizes.length - 1 - firstUneven]) return;
    // In the standard orientation a shape is no wider than it is high.
    if (Math.max(...sizes) > sizes.length ** (this.lattice.dimensions - 1)) return;
    const cells = this.layerStep * (sizes.length + 3);
    if (this.links.length < cells) [this.links, this.taken] = [new Uint8Array(cells), new Uint8Array(cells)];
    this.pairsAbove = sizes.map(() => 0);
    for (let layer = sizes.length - 1; layer > 0; layer--) {
      this.pairsAbove[layer - 1] =
        this.pairsAbove[layer] + stack.within(sizes[layer]) + stack.between(sizes[layer - 1], sizes[layer]);
    }
    let sum = 0;
    this.ends = sizes.map((size) => (sum += size));
    this.tryRuns(0, 0, 0, 0, this.stack.within(sizes[0]), 0);
  }

  /** Adds the layer's next run, in this row from this place on, or in a later row. */
  private fillLayer(layer: number, fromRow: number, fromPlace: number): void {
    const { sizes, stack, cells, rows, slant } = this;
    const { pairs, layerPairs, linked, left, right, front, back } = this.totals[cells.length];
    const reach = sizes.length - 1;
    const mostWithin = stack.within(sizes[layer]);
    const mostLinks = layer === 0 ? 0 : stack.between(sizes[layer - 1], sizes[layer]);
    const linksWanted = this.wanted.minPairs - this.pairsAbove[layer] - pairs - (mostWithin - layerPairs);
    // A site at a place in a row has x = place - slant * (row - (layer & 1)) and y = row + slant * place.
    const [lowX, highX] = [right - reach - slant * (layer & 1), left + reach - slant * (layer & 1)];
    const [lowY, highY] = this.isPlane ? [0, 0] : [back - reach, front + reach];
    const lastRow = slant ? (highY - lowX) >> 1 : highY;
    const belowEnd = layer === 0 ? 0 : this.ends[layer - 1];
    let below = layer === 0 ? 0 : belowEnd - sizes[layer - 1];
    for (let row = Math.max(fromRow, slant ? (lowY - highX) >> 1 : lowY); row <= lastRow; row++) {
      while (below < belowEnd && rows[below] < row - slant) below++;
      const linksLeft = Math.min(mostLinks - linked, this.upwards.length * (belowEnd - below));
      if (linksLeft < linksWanted) return;
      const first = Math.max(
        row === fromRow ? fromPlace : -Infinity,
        lowX + slant * row,
        slant ? lowY - row : -Infinity,
      );
      const last = Math.min(highX + slant * row, slant ? highY - row : Infinity);
      for (let place = first; place <= last; place++)
        this.tryRuns(layer, row, place, last - place + 1, mostWithin, linksLeft);
    }
  }

  /** Tries each run that starts at a place. `room` is its greatest length, or 0 for the very first run. */
  private tryRuns(
    layer: number,
    row: number,
    place: number,
    room: number,
    mostWithin: number,
    linksLeft: number,
  ): void {
    const { cells, taken, links, slant, trail } = this;
    const before = this.totals[cells.length];
    const x = place - slant * (row - (layer & 1));
    const y = row + slant * place;
    const first = layer * this.layerStep + y * CELL_BASE + x;
    const along = this.steps[0];
    const across = this.isPlane ? 0 : this.steps[1];
    const toCome = this.ends[layer] - cells.length;
    const wanted = this.wanted.minPairs - this.pairsAbove[layer] - (before.pairs - before.layerPairs);
    const longest = Math.min(toCome, room || this.sizes.length);
    const ups = this.upwards.length;
    let beside = 0;
    let linked = 0;
    trail.spend(1);
    for (let size = 1, cell = this.origin + first; size <= longest; size++, cell += along) {
      beside += taken[cell - across];
      linked += links[cell];
      const rest = toCome - size;
      const layerPairs = before.layerPairs + size - 1 + beside;
      const columns = before.columns + size - beside;
      const laterPairs = this.isPlane ? Math.max(0, rest - 1) : 2 * rest - FEWEST_LINES[columns][rest];
      const most = Math.min(mostWithin, layerPairs + laterPairs) + Math.min(linksLeft, linked + ups * rest);
      if (most < wanted || !trail.enter()) continue;
      const after = this.totals[cells.length + size];
      after.pairs = before.pairs + size - 1 + beside + linked;
      after.islands = before.islands + (beside + linked === 0 ? 1 : 0);
      after.oddSites = before.oddSites + ((size + ((x + y + layer) & 1)) >> 1);
      after.left = Math.min(before.left, x);
      after.right = Math.max(before.right, x + size - 1);
      after.front = Math.min(before.front, y);
      after.back = Math.max(before.back, y + slant * (size - 1));
      after.layerPairs = rest > 0 ? layerPairs : 0;
      after.columns = rest > 0 ? columns : 0;
      after.linked = rest > 0 ? before.linked + linked : 0;
      this.lay(first, size, row);
      if (rest > 0) this.fillLayer(layer, row, place + size + 1);
      else this.closeLayer(layer, after);
      this.lift(size);
      trail.leave();
    }
  }

  private lay(first: number, size: number, row: number): void {
    for (let cell = first; size > 0; size--, cell += this.steps[0]) {
      this.cells.push(cell);
      this.rows.push(row);
      this.taken[this.origin + cell] = 1;
      for (const step of this.upwards) this.links[this.origin + cell + step]++;
    }
  }

  private lift(size: number): void {
    for (; size > 0; size--) {
      const cell = this.origin + (this.cells.pop() as number);
      this.rows.pop();
      this.taken[cell] = 0;
      for (const step of this.upwards) this.links[cell + step]--;
    }
  }

  private closeLayer(layer: number, { pairs, islands, oddSites }: Totals): void {
    const { sizes, wanted } = this;
    if (layer < sizes.length - 1) {
      if (islands === 1 || this.allReachedFromLast(sizes[layer])) this.fillLayer(layer + 1, -Infinity, 0);
      return;
    }
    if (wanted.allowsSplit?.(oddSites) === false || (islands > 1 && !this.allReachedFromLast(1))) return;
    this.trail.spend(wanted.size);
    const sites = this.cells.map(siteOf);
    const automorphisms = this.symmetry.ofStandard(sites, sizes);
    if (automorphisms) wanted.visit({ sites, pairs, automorphisms });
  }

  /** Whether every site is connected to one of the last so many. */
  private allReachedFromLast(count: number): boolean {
    const { cells, taken, origin } = this;
    const reached = cells.slice(-count);
    for (const cell of reached) taken[origin + cell] = 0;
    for (const cell of reached) {
      for (const step of this.steps) {
        if (!taken[origin + cell + step]) continue;
        taken[origin + cell + step] = 0;
        reached.push(cell + step);
      }
    }
    for (const cell of reached) taken[origin + cell] = 1;
    this.trail.spend(cells.length >> 1);
    return reached.length === cells.length;
  }
}
