// Reads a fold in one given notation. fold-reader.ts chooses among the notations.
import { directionsOf, foldOfDirections, foldOfTurns, FORWARD, type Collision } from '../lattice/fold.ts';
import type { Lattice, LatticeName } from '../lattice/lattice.ts';
import { LATTICES } from '../lattice/lattices.ts';
import { DIALECTS, foldFormatPhrase, type FoldFormat, type MoveFormat } from './fold-formats.ts';
import { fitLattice, type Path, type Point } from './lattice-fit.ts';
import { Misread, quotedAt } from './reading.ts';

export interface Spelling extends Path {
  format: FoldFormat;
  /** Null if a bond doubles back on the one before, which no turn digit can say. */
  fold: string | null;
  /** Where each bond stands in the text. */
  offsets: number[];
  /** Kept by `collisionOf`, since choosing a reading asks several times. */
  collision?: Collision | null;
}

function spellingOfPath(format: FoldFormat, { lattice, directions }: Path, offsets: number[]): Spelling {
  const { opposite } = LATTICES[lattice];
  const doublesBack = directions.some((direction, bond) => directions[bond + 1] === opposite[direction]);
  const fold = doublesBack ? null : foldOfDirections(LATTICES[lattice], directions);
  return { format, lattice, directions, fold, offsets };
}

/** What may stand between moves. */
function separatorsOf(format: MoveFormat): string {
  if (format === 'digits') return ' \n,;[]()\'"';
  return format === 'prospr' ? ' \n,;[]()+' : ' \n,;[]()\'"-';
}

/** Each sign's index in the dialect, and its offset. */
function signsIn(text: string, format: MoveFormat, lattice: LatticeName): { moves: number[]; offsets: number[] } {
  const listed = DIALECTS[format].signs[lattice] ?? [];
  const spelt = listed.map((sign, move) => [sign.toUpperCase(), move] as const);
  const moveOf = new Map(format.startsWith('relative') ? [...spelt, ['S', FORWARD]] : spelt);
  // Only ASCII, whose capitals keep every offset.
  const letters = text.replace(/[a-z]+/g, (small) => small.toUpperCase());
  const separators = separatorsOf(format);
  const [moves, offsets]: number[][] = [[], []];
  for (let at = 0; at < text.length; at++) {
    if (separators.includes(text[at])) continue;
    // No sign of one letter is the start of a sign of two.
    const single = moveOf.get(letters[at]);
    const move = single ?? moveOf.get(letters.slice(at, at + 2));
    if (move === undefined) {
      // Prospr gives the last bead the move 0.
      if (format === 'prospr' && /^0[\s,\])]*$/.test(text.slice(at))) break;
      const sign =
        format === 'prospr' && /^-\d/.test(text.slice(at)) ? `"${text.slice(at, at + 2)}"` : quotedAt(text, at);
      const known = `On the ${lattice} lattice, ${foldFormatPhrase(format)} are ${listed.join(' ')}.`;
      throw new Misread(`${sign} is not a move. ${known}`, at);
    }
    moves.push(move);
    offsets.push(at);
    if (single === undefined) at++;
  }
  return { moves, offsets };
}

export function spellMoves(text: string, format: MoveFormat, lattice: Lattice): Spelling {
  const { moves, offsets } = signsIn(text, format, lattice.name);
  if (DIALECTS[format].means === 'direction') {
    return spellingOfPath(format, { lattice: lattice.name, directions: moves }, offsets);
  }
  const short = format === 'relative-short';
  const fold = foldOfTurns([FORWARD, ...moves.slice(short ? 0 : 1)]);
  const directions = directionsOf(lattice, fold);
  return { format, lattice: lattice.name, directions, fold, offsets: short ? [0, ...offsets] : offsets };
}

const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;

/** Numbers in groups, as brackets, semicolons or line ends part them; or else as spaces do, in "0,0 1,0". */
function numberGroups(text: string): { numbers: number[]; offset: number }[] {
  const parted = /[()[\]{};\n]/.test(text.trim()) ? /[^()[\]{};\n]+/g : /\S+/g;
  return [...text.matchAll(parted)]
    .map((group) => ({ numbers: (group[0].match(NUMBER) ?? []).map(Number), offset: group.index }))
    .filter(({ numbers }) => numbers.length > 0);
}

export function looksLikeCoordinates(text: string): boolean {
  if (!/\d\.?[\s,]+[+-]?\.?\d/.test(text)) return false;
  const groups = numberGroups(text);
  return groups.length > 1 && groups.slice(0, 2).every(({ numbers }) => numbers.length === 2 || numbers.length === 3);
}

export function spellPoints(points: readonly Point[], lattice?: LatticeName): Spelling {
  if (points.length < 2) throw new Misread('A fold needs a site for each bead.', points[0]?.offset ?? 0);
  const offsets = points.slice(1).map(({ offset }) => offset);
  return spellingOfPath('coordinates', fitLattice(points, lattice), offsets);
}

export function spellCoordinates(text: string, lattice?: LatticeName): Spelling {
  const stray = text.replace(NUMBER, (number) => ' '.repeat(number.length)).search(/[^\s,;()[\]{}]/);
  if (stray >= 0) throw new Misread(`${quotedAt(text, stray)} is not part of a coordinate.`, stray);
  const groups = numberGroups(text);
  const points = groups.map(({ numbers, offset }): Point => {
    if (numbers.length < 2 || numbers.length > 3 || numbers.length !== groups[0].numbers.length) {
      throw new Misread(`Every site needs two numbers, or every site three, but this has ${numbers.length}.`, offset);
    }
    return { position: [numbers[0], numbers[1], numbers[2] ?? 0], offset };
  });
  return spellPoints(points, lattice);
}
