import { badInput } from '../../errors.ts';
import { sitesOf } from '../../lattice/fold.ts';
import { LATTICES } from '../../lattice/lattices.ts';
import type { FoldedItem } from './item.ts';
import { attributesText } from './properties.ts';

/** Between successive C-alpha atoms, in ångströms. */
const BOND_LENGTH = 3.8;

/** Between folds that lie side by side. */
const GAP = 3 * BOND_LENGTH;
/** What PDB's columns have room for. */
const [MAX_SERIAL, MAX_RESIDUE, MAX_COORDINATE] = [99_999, 9999, 9999];
const CHAIN_LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** None is negative, because PDB's columns have no room for the minus of a long chain. */
function positionsOf({ lattice, fold }: FoldedItem): number[][] {
  const points = sitesOf(LATTICES[lattice], fold).map(LATTICES[lattice].toCartesian);
  const corner = [0, 1, 2].map((axis) => Math.min(...points.map((point) => point[axis])));
  return points.map((point) => point.map((part, axis) => (part - corner[axis]) * BOND_LENGTH));
}

const padded = (value: string | number, width: number): string => String(value).padStart(width);

/** Where a fold stands in a PDB file: the numbers before its first atom and residue, its chain and its segment. */
interface Place {
  serial: number;
  residue: number;
  chain: string;
  segment: string;
}
const ALONE: Place = { serial: 0, residue: 0, chain: 'A', segment: '' };

function atomRecords(sequence: string, positions: number[][], { serial, residue, chain, segment }: Place): string {
  const label = (bead: number): string =>
    `${sequence[bead] === 'H' ? 'ALA' : 'SER'} ${chain}${padded(residue + bead + 1, 4)}`;
  const atoms = positions.map((position, bead) => {
    const coordinates = position.map((part) => padded(part.toFixed(3), 8)).join('');
    return `ATOM  ${padded(serial + bead + 1, 5)}  CA  ${label(bead)}    ${coordinates}  1.00  0.00      ${segment.padEnd(4)} C\n`;
  });
  return `${atoms.join('')}TER   ${padded(serial + sequence.length + 1, 5)}      ${label(sequence.length - 1)}\n`;
}

/** Viewers join C-alpha atoms only where CONECT records say so. */
function* bondRecords(beads: number, serial: number): Generator<string> {
  for (let bead = 1; bead <= beads; bead++) {
    const bonded = [bead, bead - 1, bead + 1].filter((one) => one >= 1 && one <= beads);
    yield `CONECT${bonded.map((one) => padded(serial + one, 5)).join('')}\n`;
  }
}

/** All in the header, since a model may hold no remark. */
function* pdbHeader(items: readonly FoldedItem[]): Generator<string> {
  yield 'HEADER    HP LATTICE PROTEIN\nREMARK 999 ALA STANDS FOR H, AND SER FOR P\n';
  for (const [at, { lattice, energy, name }] of items.entries())
    yield `REMARK 999 ${items.length > 1 ? `FOLD ${at + 1} ` : ''}${attributesText({ lattice, energy, name })}\n`;
}

function tooMuchForPdb(): Error {
  return badInput(
    'These folds do not fit side by side in one PDB file, which holds 99,999 atoms within 9,999 Å. Export fewer, or choose XYZ.',
  );
}

/** The folds' atoms, moved apart into rows that make a rough square. */
function sideBySide(items: readonly FoldedItem[]): number[][][] {
  const folds = items.map(positionsOf);
  const sizes = folds.map((points) => [0, 1].map((axis) => Math.max(...points.map((point) => point[axis]))));
  const area = sizes.reduce((sum, [width, height]) => sum + (width + GAP) * (height + GAP), 0);
  const rowWidth = Math.min(Math.sqrt(area), MAX_COORDINATE);
  let [left, bottom, top] = [0, 0, 0];
  return folds.map((points, at) => {
    const [width, height] = sizes[at];
    if (left > 0 && left + width > rowWidth) [left, bottom] = [0, top + GAP];
    const moved = points.map(([x, y, z]) => [x + left, y + bottom, z]);
    [left, top] = [left + width + GAP, Math.max(top, bottom + height)];
    if (top > MAX_COORDINATE) throw tooMuchForPdb();
    return moved;
  });
}

/** A letter for each fold while they last. More folds share letters, with a gap in the residues' numbers. */
function placesOf(items: readonly FoldedItem[]): Place[] {
  let [serial, residue, letter] = [0, 0, 0];
  return items.map(({ sequence: { length } }, at) => {
    if (at > 0 && (items.length <= CHAIN_LETTERS.length || residue + length > MAX_RESIDUE))
      [residue, letter] = [0, letter + 1];
    const place = { serial, residue, chain: CHAIN_LETTERS[letter], segment: String(at + 1).slice(-4) };
    [serial, residue] = [serial + length + 1, residue + length + 1];
    if (serial > MAX_SERIAL) throw tooMuchForPdb();
    return place;
  });
}

/** One model, in which the folds lie side by side. */
export function* pdbChainChunks(items: readonly FoldedItem[]): Generator<string> {
  const places = placesOf(items);
  const positions = sideBySide(items);
  yield* pdbHeader(items);
  for (const [at, { sequence }] of items.entries()) yield atomRecords(sequence, positions[at], places[at]);
  for (const [at, { sequence }] of items.entries()) yield* bondRecords(sequence.length, places[at].serial);
  yield 'END\n';
}

/** A model for each fold, but only of one sequence: a file's models must have the same atoms. */
export function* pdbChunks(items: readonly FoldedItem[]): Generator<string> {
  const sequence = items[0]?.sequence ?? '';
  if (items.some((item) => item.sequence !== sequence)) return yield* pdbChainChunks(items);
  yield* pdbHeader(items);
  for (const [at, item] of items.entries()) {
    const atoms = atomRecords(sequence, positionsOf(item), ALONE);
    yield items.length === 1 ? atoms : `MODEL ${padded(at + 1, 8)}\n${atoms}ENDMDL\n`;
  }
  yield* bondRecords(sequence.length, 0);
  yield 'END\n';
}

export function xyzFrame(item: FoldedItem): string {
  const { lattice, energy, name, sequence } = item;
  const atoms = positionsOf(item).map(
    (position, bead) => `${sequence[bead]} ${position.map((part) => part.toFixed(3)).join(' ')}\n`,
  );
  return `${sequence.length}\n${attributesText({ lattice, energy, name })}\n${atoms.join('')}`;
}
