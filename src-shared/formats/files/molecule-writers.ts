import { sitesOf } from '../../lattice/fold.ts';
import { LATTICES } from '../../lattice/lattices.ts';
import type { FoldedItem } from './item.ts';
import { attributesText } from './properties.ts';

/** Between successive C-alpha atoms, in ångströms. */
const BOND_LENGTH = 3.8;

/** None is negative, because PDB's columns have no room for the minus of a long chain. */
function positionsOf({ lattice, fold }: FoldedItem): string[][] {
  const points = sitesOf(LATTICES[lattice], fold).map(LATTICES[lattice].toCartesian);
  const corner = [0, 1, 2].map((axis) => Math.min(...points.map((point) => point[axis])));
  return points.map((point) => point.map((part, axis) => ((part - corner[axis]) * BOND_LENGTH).toFixed(3)));
}

const padded = (value: string | number, width: number): string => String(value).padStart(width);

function pdbChain(item: FoldedItem): string {
  const { lattice, energy, name, sequence } = item;
  const residue = (bead: number): string => `${sequence[bead] === 'H' ? 'ALA' : 'SER'} A${padded(bead + 1, 4)}`;
  const atoms = positionsOf(item).map(
    (position, bead) =>
      `ATOM  ${padded(bead + 1, 5)}  CA  ${residue(bead)}    ${position.map((part) => padded(part, 8)).join('')}  1.00  0.00           C\n`,
  );
  const end = `TER   ${padded(sequence.length + 1, 5)}      ${residue(sequence.length - 1)}\n`;
  return `REMARK 999 ${attributesText({ lattice, energy, name })}\n${atoms.join('')}${end}`;
}

/** Several folds are models of one file. Viewers join C-alpha atoms only where CONECT records say so. */
export function* pdbChunks(items: readonly FoldedItem[]): Generator<string> {
  yield 'HEADER    HP LATTICE PROTEIN\nREMARK 999 ALA STANDS FOR H, AND SER FOR P\n';
  for (const [at, item] of items.entries()) {
    yield items.length === 1 ? pdbChain(item) : `MODEL ${padded(at + 1, 8)}\n${pdbChain(item)}ENDMDL\n`;
  }
  const beads = items.reduce((most, { sequence }) => Math.max(most, sequence.length), 0);
  for (let bead = 1; bead <= beads; bead++) {
    const bonded = [bead, bead - 1, bead + 1].filter((one) => one >= 1 && one <= beads);
    yield `CONECT${bonded.map((one) => padded(one, 5)).join('')}\n`;
  }
  yield 'END\n';
}

export function xyzFrame(item: FoldedItem): string {
  const { lattice, energy, name, sequence } = item;
  const atoms = positionsOf(item).map((position, bead) => `${sequence[bead]} ${position.join(' ')}\n`);
  return `${sequence.length}\n${attributesText({ lattice, energy, name })}\n${atoms.join('')}`;
}
