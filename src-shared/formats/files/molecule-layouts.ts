// PDB and XYZ, the files of molecular viewers.
import { LIMITS } from '../../limits.ts';
import { RESIDUE_LETTERS } from '../amino-acids.ts';
import type { Point } from '../lattice-fit.ts';
import { Misread } from '../reading.ts';
import { tooLong } from '../run-lengths.ts';
import {
  addDraft,
  excerpt,
  joined,
  linesOf,
  matchesIn,
  numberIn,
  titlesAbove,
  type Draft,
  type Field,
  type Layout,
  type Remark,
} from './draft.ts';
import { readAttributes } from './properties.ts';

/** Wide numbers fill their columns and touch, but never have more than three decimals. */
const COORDINATE = String.raw`\s*(-?\d+\.\d{1,3})`;
const C_ALPHA = new RegExp(
  String.raw`^(?:ATOM|HETATM)\s*\d+\s+CA\s+([A-Z]??)([A-Z]{3}|[HP])\s+([A-Z]?)\s*-?\d+[A-Z]?\s${COORDINATE.repeat(3)}`,
  'di',
);

/** ALA and SER alone are how Prospr and Sawfold write H and P. */
function sequenceOfResidues(residues: Field[]): Field {
  const letters = joined(residues);
  return /^[AS]+$/.test(letters.text)
    ? { ...letters, text: letters.text.replace(/A/g, 'H').replace(/S/g, 'P') }
    : letters;
}

export function pdbLayout(text: string): Layout | null {
  if (!/^ *(ATOM +|HETATM *)\d+ +[A-Z\d]\S* +[A-Z]/im.test(text) || /^>/m.test(text)) return null;
  const [drafts, remarks]: [Draft[], Remark[]] = [[], []];
  let [heading, chain]: [Draft, string] = [{ offset: 0 }, ''];
  let [residues, points]: [Field[], Point[]] = [[], []];
  let titled: Field | undefined;
  /** Sawfold describes every fold in the header, by its number. */
  const numbered = new Map<number, Draft>();

  function endChain(): void {
    if (points.length === 0) return;
    const sequence = titled ?? sequenceOfResidues(residues);
    addDraft(drafts, {
      ...numbered.get(drafts.length + 1),
      ...heading,
      offset: points[0].offset,
      sequence,
      mayBeAminoAcids: true,
      points,
    });
    [heading, residues, points] = [{ offset: 0 }, [], []];
  }

  for (const line of linesOf(text)) {
    const record = /^[a-z]*/i.exec(line.text)?.[0].toUpperCase();
    const fold = record === 'REMARK' && /^REMARK\s+999\s+FOLD\s+(\d+)\s/i.exec(line.text);
    if (fold) {
      const described = { offset: 0 };
      readAttributes(described, line);
      numbered.set(Number(fold[1]), described);
    } else if (record === 'REMARK') readAttributes(heading, line);
    else if (record === 'TER' || record === 'ENDMDL' || record === 'END' || record === 'MODEL') endChain();
    else if (record === 'TITLE') {
      // Prospr writes SER for every bead that is not H, so only its title shows a third letter.
      const [sequence] = matchesIn(line, /(?<=Sequence: )[A-Z]+$/g);
      if (sequence && /^[HPCNX]+$/.test(sequence.text) && /[CNX]/.test(sequence.text)) titled = sequence;
    } else if (record === 'ATOM' || record === 'HETATM') {
      const atom = C_ALPHA.exec(line.text);
      if (atom) {
        const [, alternative, residue, chainId, x, y, z] = atom.map((part) => part.toUpperCase());
        if (alternative > 'A' || (record === 'HETATM' && residue === 'CA')) continue;
        if (chainId !== chain) endChain();
        chain = chainId;
        const letter = residue.length === 1 ? residue : RESIDUE_LETTERS[residue];
        const offset = line.offset + (atom.indices?.[2]?.[0] ?? 0);
        if (!letter) throw new Misread(`"${residue}" is not one of the twenty amino acids.`, offset);
        residues.push({ text: letter, offset });
        points.push({ position: [Number(x), Number(y), Number(z)], offset: line.offset });
      } else if (/^ATOM\s*\d+\s+CA\b/i.test(line.text) || line.text.length < 20) {
        throw new Misread('This atom needs a residue, its number and three coordinates.', line.offset);
      } else if (remarks.length === 0) {
        remarks.push({ offset: line.offset, text: 'Only C-alpha atoms were read. Side chains are not modelled.' });
      }
    }
  }
  if (points.length > 0)
    remarks.push({ offset: text.trimEnd().length, text: 'There is no END record, so the file may be cut short.' });
  endChain();
  if (drafts.length === 0) throw new Misread('This PDB file has no C-alpha (CA) atoms.', remarks[0]?.offset ?? 0);
  return { how: 'PDB', drafts, remarks };
}

function xyzAtom(line: Field): { symbol: Field; point: Point } | null {
  const [symbol, ...numbers] = matchesIn(line, /\S+/g);
  const [x, y, z] = numbers.map(({ text }) => numberIn(text));
  if (!/^[a-z]{1,3}$/i.test(symbol.text) || Number.isNaN(x + y + z)) return null;
  return { symbol, point: { position: [x, y, z], offset: line.offset } };
}

function xyzStart(text: string): number {
  const head: Field[] = [];
  for (const line of linesOf(text)) if (head.push(line) === 8) break;
  const firstAtom = head.findIndex((line, at) => xyzAtom(line) && head[at + 1] && xyzAtom(head[at + 1]));
  return (
    head.slice(Math.max(0, firstAtom - 2), Math.max(0, firstAtom)).find((line) => /^\d+$/.test(line.text))?.offset ?? -1
  );
}

export function xyzLayout(text: string): Layout | null {
  const start = xyzStart(text);
  if (start < 0) return null;
  const drafts: Draft[] = [];
  let frame: { draft: Draft; count: number; symbols: Field[]; points: Point[]; hasComment?: boolean } | undefined;
  for (const line of linesOf(text, start)) {
    if (!frame) {
      if (!/^0*[1-9]\d*$/.test(line.text))
        throw new Misread(`A count of atoms should stand here, not ${excerpt(line.text)}.`, line.offset);
      if (Number(line.text) > LIMITS.maxLength) throw tooLong(line.offset);
      frame = { draft: { offset: line.offset }, count: Number(line.text), symbols: [], points: [] };
      continue;
    }
    const { draft, count, symbols, points } = frame;
    const atom = xyzAtom(line);
    if (atom) {
      symbols.push(atom.symbol);
      if (points.push(atom.point) < count) continue;
      // Other elements, such as C throughout, say nothing of the sequence.
      const isBeads = 2 * symbols.filter((symbol) => /^[HP]$/i.test(symbol.text)).length >= count;
      addDraft(drafts, { ...draft, points, sequence: isBeads ? joined(symbols) : undefined });
      frame = undefined;
    } else if (points.length === 0 && !frame.hasComment) {
      readAttributes(draft, line);
      frame.hasComment = true;
    } else
      throw new Misread(`Atom ${points.length + 1} of ${count} needs a symbol and three coordinates.`, line.offset);
  }
  if (frame)
    throw new Misread(
      `The file promises ${frame.count} atoms here, but ends after ${frame.points.length}.`,
      frame.draft.offset,
    );
  return { how: 'XYZ', drafts, remarks: titlesAbove(text, start) };
}
