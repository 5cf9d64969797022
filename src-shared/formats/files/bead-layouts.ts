// Files with a row for each bead: Prospr's amino,fold, and columns of coordinates.
import { LIMITS } from '../../limits.ts';
import type { Point } from '../lattice-fit.ts';
import { withoutTypeNames } from '../printed-values.ts';
import { Misread, plainSigns } from '../reading.ts';
import { tooLong } from '../run-lengths.ts';
import { asideRemark, isAside } from './asides.ts';
import {
  addDraft,
  excerpt,
  isComment,
  joined,
  linesOf,
  matchesIn,
  numberIn,
  titlesAbove,
  trimmed,
  type Draft,
  type Field,
  type Layout,
  type Remark,
} from './draft.ts';
import { holdsChain, tokensOf } from './line-tokens.ts';
import { claimIn, readAttributes } from './properties.ts';

export interface BeadRow {
  offset: number;
  bead?: Field;
  /** Prospr's move to the next bead. */
  move?: Field;
  axes?: Field[];
}

function coordinateIn(field: Field): number {
  const number = numberIn(field.text);
  if (Number.isNaN(number)) throw new Misread(`${excerpt(field.text)} is not a coordinate.`, field.offset);
  return number;
}

/** Gathers rows into chains. A chain ends with Prospr's move 0, or where its header comes again. */
export class BeadRows {
  readonly drafts: Draft[] = [];
  #heading: Draft = { offset: 0 };
  #beads: Field[] = [];
  #moves: Field[] = [];
  #points: Point[] = [];

  comment(line: Field): void {
    readAttributes(this.#heading, line);
  }

  add({ offset, bead, move, axes }: BeadRow): void {
    if (move && bead && /^\s*(score|energy|stability)/i.test(bead.text)) {
      this.endChain();
      const scored = this.drafts.at(-1);
      if (scored) scored.claimedEnergy = claimIn(move, 'score');
      return;
    }
    if (this.#moves.length + this.#points.length === LIMITS.maxLength) throw tooLong(offset);
    if (bead) {
      const letter = trimmed(bead);
      if (letter.text.length !== 1)
        throw new Misread(`${excerpt(letter.text)} is not one bead's letter.`, letter.offset);
      this.#beads.push(letter);
    }
    if (axes) {
      const [x, y, z = 0] = axes.map(coordinateIn);
      this.#points.push({ position: [x, y, z], offset });
    } else if (move) {
      const step = numberIn(move.text);
      if (![0, 1, 2, 3].includes(Math.abs(step))) {
        throw new Misread(
          `${excerpt(move.text.trim())} is not a move. Prospr's are ±1, ±2, ±3 and a last 0.`,
          move.offset,
        );
      }
      this.#moves.push({ text: String(step), offset: trimmed(move).offset });
      if (step === 0) this.endChain();
    }
  }

  endChain(): void {
    const [moves, points] = [this.#moves, this.#points];
    const first = moves.at(0) ?? points.at(0);
    if (!first) return;
    const last = moves.at(-1);
    if (last && last.text !== '0')
      throw new Misread('The last bead must have the move 0. Is the file cut short?', last.offset);
    const shape = last
      ? { fold: joined(moves, ','), foldFormat: { text: 'prospr', offset: first.offset } }
      : { points };
    const sequence = this.#beads.length > 0 ? joined(this.#beads) : undefined;
    addDraft(this.drafts, { ...this.#heading, offset: first.offset, sequence, ...shape });
    [this.#heading, this.#beads, this.#moves, this.#points] = [{ offset: 0 }, [], [], []];
  }
}

/** A row of two to four numbers, or of a letter and one to four. */
function beadCells(line: Field): { bead?: Field; numbers: Field[] } | null {
  if (line.text.length > 200) return null;
  const plain = { text: withoutTypeNames(plainSigns(line.text)), offset: line.offset };
  // Beside semicolons, a comma is a decimal one.
  const cells = matchesIn(plain, plain.text.includes(';') ? /[^\s;"()[\]]+/g : /[^\s,"()[\]]+/g);
  const [bead, ...others] = cells.filter(({ text }) => !/^[+-]?\d{0,4}([.,]\d+)?(e[+-]?\d+)?$/i.test(text));
  const numbers = cells.filter((cell) => cell !== bead);
  const fits = others.length === 0 && numbers.length <= 4 && numbers.length >= (bead ? 1 : 2);
  return fits && (!bead || /^([a-z]|score)$/i.test(bead.text)) ? { bead, numbers } : null;
}

/** Whether the rows' first numbers count the beads. A fold that only ever steps along x would look the same. */
function isNumbered(rows: { numbers: Field[] }[]): boolean {
  const first = numberIn(rows[0].numbers[0].text);
  const counts = rows.every(({ numbers }, at) => numberIn(numbers[0].text) === first + at);
  const others = rows.map(({ numbers }) =>
    numbers
      .slice(1)
      .map(({ text }) => numberIn(text))
      .join(),
  );
  return rows[0].numbers.length > 2 && counts && others.every((site, at) => site !== others[at + 1]);
}

/** Bead rows without a header. */
export function columnsLayout(text: string): Layout | null {
  const rows = [];
  const chains = new BeadRows();
  const remarks: Remark[] = [];
  let [strays, isUnderChain] = [0, false];
  for (const line of linesOf(text)) {
    if (isComment(line.text)) chains.comment(line);
    if (isComment(line.text) || /^[\s,;[\]]*$/.test(line.text)) continue;
    const cells = beadCells(line);
    if (rows.length === LIMITS.maxImportItems) throw tooLong(line.offset);
    // Sites under a sequence are its fold, and a list may have several such.
    if (cells && !cells.bead && isUnderChain) return null;
    if (cells) rows.push({ ...cells, offset: line.offset });
    else if (rows.length >= 3 && isAside(line.text, tokensOf(line), /[:=]/.test(line.text)))
      remarks.push(asideRemark(line));
    else if (rows.length >= 3)
      throw new Misread(`${excerpt(line.text)} is not a bead's row, like those above it.`, line.offset);
    else if (rows.length > 0 || ++strays > LIMITS.maxTitleLines) return null;
    else isUnderChain ||= holdsChain(line) && /[HP]{3}|[01]{5}/i.test(line.text);
  }
  if (rows.length < 3) return null;
  const [
    {
      bead: firstBead,
      numbers: { length: width },
    },
  ] = rows;
  const skipped = isNumbered(rows) ? 1 : 0;
  for (const { offset, bead, numbers } of rows) {
    if (numbers.length !== width || !bead !== !firstBead || width - skipped > 3) {
      throw new Misread(
        'Every row needs the same columns: perhaps a number and a letter, then two or three coordinates.',
        offset,
      );
    }
    chains.add(width === 1 ? { offset, bead, move: numbers[0] } : { offset, bead, axes: numbers.slice(skipped) });
  }
  chains.endChain();
  const how = `a row for each bead${skipped ? ', numbered in the first column' : ''}`;
  return { how, drafts: chains.drafts, remarks: [...titlesAbove(text, rows[0].offset), ...remarks] };
}
