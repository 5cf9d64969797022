import type { Lattice, Site } from '#shared/lattice/lattice.ts';
import { cellOf, siteOf } from './shape-symmetry.ts';

/** A connected part of one layer of a core, in a fixed orientation, with its first cell at the origin. */
export interface Piece {
  cells: number[];
  pairs: number;
  /** Its bounding box. */
  left: number;
  right: number;
  /** Never below 0, since the first cell is in the lowest row. */
  depth: number;
}

/** At least every piece of a size with so many adjacent pairs, the most compact first. */
export type PieceSource = (size: number, minPairs: number) => readonly Piece[];

function pieceOf(sites: readonly Site[], pairs: number): Piece {
  const first = Math.min(...sites.map(cellOf));
  const cells = sites.map((site) => cellOf(site) - first);
  const [xs, ys] = [0, 1].map((axis) => cells.map((cell) => siteOf(cell)[axis]));
  return { cells, pairs, left: Math.min(...xs), right: Math.max(...xs), depth: Math.max(...ys) };
}

/** The pieces of a plane lattice's layers are stretches of a row. */
export function rowPieces(): PieceSource {
  const known: Piece[][] = [];
  const row = (size: number): Site[] => Array.from({ length: size }, (_, x) => [x, 0, 0]);
  return (size) => (known[size] ??= [pieceOf(row(size), size - 1)]);
}

export type SquareShapes = (size: number, minPairs: number, visit: (cells: Int32Array, pairs: number) => void) => void;

const MAX_PIECES = 40_000;

/** The pieces of a space lattice's layers are square-lattice shapes. Calls `tooMany` rather than fill the memory. */
export function planePieces(lattice: Lattice, squareShapes: SquareShapes, tooMany: () => never): PieceSource {
  const [across, along] = lattice.directions;
  const inLayer = ([u, v]: Site): Site => [u * across[0] + v * along[0], u * across[1] + v * along[1], 0];
  const known: { minPairs: number; pieces: Piece[] }[] = [];
  let held = 0;
  return (size, wanted) => {
    const minPairs = Math.max(wanted, size - 1);
    const { pieces, minPairs: knownFrom } = known[size] ?? { pieces: [], minPairs: Infinity };
    if (knownFrom <= minPairs) return pieces;
    const added: Piece[] = [];
    squareShapes(size, minPairs, (cells, pairs) => {
      if (pairs >= knownFrom) return;
      if (++held > MAX_PIECES) tooMany();
      added.push(pieceOf(Array.from(cells, siteOf).map(inLayer), pairs));
    });
    known[size] = { minPairs, pieces: pieces.concat(added.sort((a, b) => b.pairs - a.pairs)) };
    return known[size].pieces;
  };
}
