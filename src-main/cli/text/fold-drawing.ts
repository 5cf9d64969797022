import { score, type Coordinate } from '#shared/hp/energy.ts';
import type { Lattice, Site } from '#shared/lattice/lattice.ts';
import { textTable } from './table.ts';

type Cell = readonly [column: number, row: number];

const MAX_COLUMNS = 120;
const MAX_ROWS = 80;
const LAYER_GAP = 6;

/** Four columns and two rows a bond look square in a terminal. Layers of a 3D fold go side by side. */
function cellsOf(lattice: Lattice, sites: readonly Site[]): Cell[] {
  const shear = lattice.name === 'triangular' ? 2 : 0;
  const xs = sites.map(([x]) => x);
  const layerWidth = 4 * (Math.max(...xs) - Math.min(...xs)) + LAYER_GAP;
  const cells = sites.map(([x, y, z]) => [4 * x + shear * y + layerWidth * z, -2 * y]);
  const [left, top] = [0, 1].map((axis) => Math.min(...cells.map((cell) => cell[axis])));
  return cells.map(([column, row]) => [column - left + 1, row - top]);
}

function bondGlyph([fromColumn, fromRow]: Cell, [toColumn, toRow]: Cell): string {
  if (fromRow === toRow) return '───';
  if (fromColumn === toColumn) return '│';
  return (toColumn - fromColumn) * (toRow - fromRow) > 0 ? '╲' : '╱';
}

/** A feasible fold in text: ● is H, ○ is P, dots are contacts, and the first bead is in brackets. */
export function foldDrawing(lattice: Lattice, coordinate: Coordinate): string {
  const { sites, contacts } = score(lattice, coordinate);
  const cells = cellsOf(lattice, sites);
  const [columns, rows] = [0, 1].map((axis) => Math.max(...cells.map((cell) => cell[axis])) + 2);
  if (columns > MAX_COLUMNS || rows > MAX_ROWS) return '(The fold is too large to draw here. The window shows it.)';

  const canvas = Array.from({ length: rows - 1 }, () => Array<string>(columns).fill(' '));
  const put = ([column, row]: Cell, glyphs: string): void =>
    void canvas[row].splice(column - (glyphs.length >> 1), glyphs.length, ...glyphs);
  const join = (a: number, b: number, glyphs: string): void => {
    const middle: Cell = [(cells[a][0] + cells[b][0]) / 2, (cells[a][1] + cells[b][1]) / 2];
    if (sites[a][2] === sites[b][2]) put(middle, glyphs);
  };
  for (const [a, b] of contacts) join(a, b, cells[a][1] === cells[b][1] ? '···' : ':');
  for (let bead = 1; bead < sites.length; bead++) join(bead - 1, bead, bondGlyph(cells[bead - 1], cells[bead]));
  cells.forEach((cell, bead) => {
    const glyph = coordinate.sequence[bead] === 'H' ? '●' : '○';
    put(cell, bead === 0 ? `[${glyph}]` : glyph);
    const rise = (sites.at(bead + 1)?.[2] ?? sites[bead][2]) - sites[bead][2];
    if (rise !== 0) put([cell[0] + 1, cell[1]], rise > 0 ? '↑' : '↓');
  });

  const layers = lattice.dimensions === 3 ? '; layers rise from left to right, and ↑ ↓ lead to the next bead’s' : '';
  return `${textTable(canvas.map((row) => [row.join('')]))}\n\n● H  ○ P  ··· contact  [ ] first bead${layers}`;
}
