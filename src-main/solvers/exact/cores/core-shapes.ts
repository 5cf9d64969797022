// Lists connected sets of sites with many adjacent pairs: first how many sites each layer has, then the layers.
import type { Lattice, Site } from '#shared/lattice/lattice.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import { STACKS, type Stack } from '#shared/lattice/packing.ts';
import type { Effort } from '../../search-parts/effort.ts';
import { planePieces, rowPieces, type Piece, type PieceSource } from './layer-pieces.ts';
import { CELL_BASE, cellOf, ShapeSymmetry, siteOf, type Automorphism } from './shape-symmetry.ts';

/** Keeps every coordinate within what a cell can hold. */
export const MAX_CORE_SIZE = 120;

export interface Core {
  sites: Site[];
  pairs: number;
  automorphisms: Automorphism[];
}

interface Box {
  left: number;
  right: number;
  front: number;
  back: number;
}

/** Outweighs any number of links, so that a piece on a barred cell is never taken. */
const BARRED = -1000;

export class CoreShapes {
  private readonly lattice: Lattice;
  private readonly effort: Effort;
  private readonly stack: Stack;
  private readonly symmetry: ShapeSymmetry;
  private readonly pieces: PieceSource;
  private readonly layerStep: number;
  private readonly upwards: number[];
  private readonly sideways: number[];
  /** For each cell, its links to the layer below; or `BARRED` where it is on or beside a piece of its own layer. */
  private links = new Int16Array();
  private readonly origin: number;
  private readonly cells: number[] = [];
  private readonly layerSizes: number[] = [];
  /** For each layer, the most pairs that the layers above it can add. */
  private pairsAbove: number[] = [];
  private readonly placed: { piece: Piece; first: number; layer: number }[] = [];
  private minPairs = 0;
  private visit: (core: Core) => void = () => undefined;

  constructor(lattice: Lattice, effort: Effort, tooMany: () => never) {
    const up = lattice.dimensions - 1;
    this.lattice = lattice;
    this.effort = effort;
    this.stack = STACKS[lattice.name];
    this.symmetry = new ShapeSymmetry(lattice);
    this.layerStep = CELL_BASE ** up;
    this.upwards = lattice.directions.filter((step) => step[up] === 1).map(cellOf);
    this.sideways = [0, ...lattice.directions.filter((step) => step[up] === 0).map(cellOf)];

    this.origin = (this.layerStep + (up === 2 ? CELL_BASE : 0)) / 2;
    if (lattice.dimensions === 2) this.pieces = rowPieces();
    else {
      const plane = new CoreShapes(LATTICES.square, effort, tooMany);
      this.pieces = planePieces(
        lattice,
        (size, minPairs, visit) =>
          plane.forEach(size, minPairs, ({ sites, pairs }) => {
            for (const cells of plane.symmetry.orientations(sites)) visit(cells, pairs);
          }),
        tooMany,
      );
    }
  }

  /** Visits each connected shape of this size with at least `minPairs` adjacent pairs, in one orientation. */
  forEach(size: number, minPairs: number, visit: (core: Core) => void): void {
    this.minPairs = minPairs;
    this.visit = visit;
    this.chooseLayerSizes(size, 0);
  }

  private chooseLayerSizes(left: number, mostPairs: number): void {
    const { layerSizes, stack } = this;
    this.effort.spend(1 + left);
    if (left === 0) return this.buildLayers();
    for (let size = left; size >= 1; size--) {
      const most = mostPairs + stack.within(size) + stack.between(layerSizes.at(-1) ?? 0, size);
      if (most + stack.above(size, left - size) < this.minPairs) continue;
      layerSizes.push(size);
      this.chooseLayerSizes(left - size, most);
      layerSizes.pop();
    }
  }

  private buildLayers(): void {
    const { layerSizes: sizes, stack } = this;
    const firstUneven = sizes.findIndex((size, layer) => size !== sizes[sizes.length - 1 - layer]);
    if (firstUneven >= 0 && sizes[firstUneven] < sizes[sizes.length - 1 - firstUneven]) return;
    // In the standard orientation a shape is no wider than it is high.
    if (Math.max(...sizes) > sizes.length ** (this.lattice.dimensions - 1)) return;
    const cells = this.layerStep * (sizes.length + 2);
    if (this.links.length < cells) this.links = new Int16Array(cells);
    this.pairsAbove = sizes.map(() => 0);
    for (let layer = sizes.length - 1; layer > 0; layer--) {
      this.pairsAbove[layer - 1] =
        this.pairsAbove[layer] + stack.within(sizes[layer]) + stack.between(sizes[layer - 1], sizes[layer]);
    }
    this.fillLayer(0, sizes[0], 0, 0, -Infinity, { left: 0, right: 0, front: 0, back: 0 });
  }

  /** Adds pieces in the order of their first cells, each after the cell `after`, until `left` more sites are in. */
  private fillLayer(layer: number, left: number, pairs: number, linked: number, after: number, box: Box): void {
    const { layerSizes: sizes, stack, links } = this;
    if (left === 0) {
      if (layer > 0 && linked === 0) return;
      if (this.placed.length > layer + 1 && this.strandsPieceBelow(layer)) return;
      if (layer === sizes.length - 1) return this.finish(pairs);
      return this.fillLayer(layer + 1, sizes[layer + 1], pairs, 0, -Infinity, box);
    }
    const linksLeft = layer === 0 ? 0 : stack.between(sizes[layer - 1], sizes[layer]) - linked;
    const reach = sizes.length - 1;
    const rowReach = this.lattice.dimensions === 2 ? 0 : reach;
    const isFirst = this.cells.length === 0;
    for (let size = left; size >= 1; size--) {
      const wanted = this.minPairs - pairs - stack.within(left - size) - this.pairsAbove[layer];
      const piecePairs = wanted - Math.min(linksLeft, this.upwards.length * left);
      if (piecePairs > stack.within(size)) continue;
      for (const piece of this.pieces(size, piecePairs)) {
        if (piece.pairs < piecePairs) break;
        this.effort.spend(1);
        if (piece.right - piece.left > reach || piece.depth > rowReach) continue;
        if (isFirst) {
          this.place(piece, 0, 0, 0, left, piece.pairs, 0, box);
          continue;
        }
        const minLinks = Math.max(layer === reach ? 1 : 0, wanted - piece.pairs - this.upwards.length * (left - size));
        for (let y = box.back - rowReach; y + piece.depth <= box.front + rowReach; y++) {
          this.effort.spend(size);
          for (let x = box.right - reach - piece.left; x + piece.right <= box.left + reach; x++) {
            const first = layer * this.layerStep + y * CELL_BASE + x;
            if (first <= after || (this.lattice.name === 'fcc' && (x + y + layer) % 2 !== 0)) continue;
            let gained = 0;
            for (const cell of piece.cells) gained += links[this.origin + first + cell];
            if (gained >= minLinks)
              this.place(piece, x, y, layer, left, pairs + piece.pairs + gained, linked + gained, box);
          }
        }
      }
    }
  }

  private place(
    piece: Piece,
    x: number,
    y: number,
    layer: number,
    left: number,
    pairs: number,
    linked: number,
    box: Box,
  ): void {
    const first = layer * this.layerStep + y * CELL_BASE + x;
    for (const cell of piece.cells) this.cells.push(first + cell);
    this.placed.push({ piece, first, layer });
    this.mark(piece, first, 1);
    this.fillLayer(layer, left - piece.cells.length, pairs, linked, first, {
      left: Math.min(box.left, x + piece.left),
      right: Math.max(box.right, x + piece.right),
      front: Math.min(box.front, y),
      back: Math.max(box.back, y + piece.depth),
    });
    this.mark(piece, first, -1);
    this.placed.pop();
    this.cells.length -= piece.cells.length;
  }

  private mark({ cells }: Piece, first: number, sign: number): void {
    for (const cell of cells) {
      for (const step of this.upwards) this.links[this.origin + first + cell + step] += sign;
      for (const step of this.sideways) this.links[this.origin + first + cell + step] += sign * BARRED;
    }
  }

  /** Whether the layer below has a piece that touches neither this finished layer nor the one before. */
  private strandsPieceBelow(layer: number): boolean {
    const { cells } = this;
    const touches = (cell: number): boolean =>
      this.upwards.some((up) => cells.includes(cell + up) || cells.includes(cell - up));
    return this.placed.some(
      (one) => one.layer === layer - 1 && !one.piece.cells.some((cell) => touches(one.first + cell)),
    );
  }

  private finish(pairs: number): void {
    if (pairs < this.minPairs) return;
    this.effort.spend(2 * this.cells.length);
    if (this.placed.length > this.layerSizes.length && !this.isConnected()) return;
    const sites = this.cells.map(siteOf);
    const automorphisms = this.symmetry.ofStandard(sites, this.layerSizes);
    if (automorphisms) this.visit({ sites, pairs, automorphisms });
  }

  private isConnected(): boolean {
    const steps = this.lattice.directions.map(cellOf);
    const unreached = new Set(this.cells.slice(1));
    const reached = [this.cells[0]];
    for (const cell of reached) for (const step of steps) if (unreached.delete(cell + step)) reached.push(cell + step);
    return unreached.size === 0;
  }
}
