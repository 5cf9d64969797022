// A file is read in two steps. Its layout gives drafts, which are pieces of text and their places; then
// interpretation.ts reads the sequences and folds in them.
import type { Curation } from '../../hp/curation.ts';
import { LIMITS } from '../../limits.ts';
import { formatNumber } from '../../text.ts';
import type { Point } from '../lattice-fit.ts';
import { caught, Misread, plainSigns } from '../reading.ts';

/** A piece of the file's text. */
export interface Field {
  text: string;
  offset: number;
  /** Each character's offset, where the text was gathered from several places. */
  offsets?: number[];
}

export interface Draft extends Partial<Curation> {
  offset: number;
  sequence?: Field;
  /** Whether the layout is one that holds amino acids. */
  mayBeAminoAcids?: boolean;
  fold?: Field;
  /** In place of a fold. */
  points?: Point[];
  lattice?: Field;
  foldFormat?: Field;
  claimedEnergy?: number;
  claimedLength?: number;
  claimedWeight?: number;
  /** Numbers with no label, which the sequence will show to be a length, a weight or an energy. */
  numbers?: Field[];
  /** Whether the fold brings its own sequence, as 1001.200 does. */
  isCoordinate?: boolean;
}

export interface Remark {
  offset: number;
  text: string;
  /** What is said in its place, once a few of its kind have been shown. */
  more?: string;
}

export interface Layout {
  how: string;
  drafts: Draft[];
  remarks: Remark[];
}

export function addDraft(drafts: Draft[], draft: Draft): void {
  if (drafts.push(draft) <= LIMITS.maxImportItems) return;
  throw new Misread(`A file may hold ${formatNumber(LIMITS.maxImportItems)} items at most.`, draft.offset);
}

/** What one record gives, or else nothing, with its fault noted. */
export function unlessFaulty<Value>(faults: Misread[], read: () => Value): Value | undefined {
  const result = caught(read);
  if (!(result instanceof Misread)) return result;
  if (faults.push(result) <= LIMITS.maxImportItems) return undefined;
  throw new Misread('The rest of the file was not read, since so much is faulty.', result.offset);
}

/** Reads a field's text, and places a fault in the file. */
export function inField<Value>({ text, offset, offsets }: Field, read: (text: string) => Value): Value {
  const result = caught(() => read(text));
  if (!(result instanceof Misread)) return result;
  throw result.at(offsets ? (offsets[result.offset] ?? offsets.at(-1) ?? offset) : offset + result.offset);
}

export function trimmed({ text, offset }: Field): Field {
  const start = text.trimStart();
  return { text: start.trimEnd(), offset: offset + text.length - start.length };
}

export function joined(fields: readonly Field[], separator = ''): Field {
  const offsets = fields.flatMap(({ text, offset }) =>
    Array.from({ length: text.length + separator.length }, (_, at) => offset + at),
  );
  return { text: fields.map(({ text }) => text).join(separator), offset: fields[0]?.offset ?? 0, offsets };
}

/** The lines that are not blank, trimmed. */
export function* linesOf(text: string, from = 0): Generator<Field> {
  for (let start = from; start < text.length;) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    if (end - start > LIMITS.maxChainText) {
      throw new Misread(`A line may have ${formatNumber(LIMITS.maxChainText)} characters at most.`, start);
    }
    if (end > start) {
      const line = trimmed({ text: text.slice(start, end), offset: start });
      if (line.text) yield line;
    }
    start = end + 1;
  }
}

export function matchesIn({ text, offset }: Field, pattern: RegExp): Field[] {
  return Array.from(text.matchAll(pattern), (match) => ({ text: match[0], offset: offset + match.index }));
}

export function excerpt(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

/** With any kind of minus, and a decimal point or comma. NaN if it is no number. */
export function numberIn(text: string): number {
  const plain = plainSigns(text).trim().replace(/^'/, '').replace(',', '.').replace(/^- /, '-');
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) + 0 : NaN;
}

/** A record's number, as in #3, starts none. Nor do a spreadsheet's #N/A and #REF!. */
export function isComment(line: string): boolean {
  return /^(#(?!\d+\b|N\/A|[A-Z/0]+[!?])|%|\/\/)/.test(line);
}

/** Titles are reported, so that a damaged first record cannot pass for one unseen. */
export function titleRemark({ text, offset }: Field): Remark {
  return { offset, text: `${excerpt(text)} was taken for a title, and skipped.` };
}

/** Notes the lines above a layout's first line. One that holds a chain is a fault. */
export function titlesAbove(text: string, start: number): Remark[] {
  const remarks: Remark[] = [];
  for (const line of linesOf(text.slice(0, start))) {
    if (isComment(line.text) || /^([\s,;"|]*$|"?sep=)/i.test(line.text)) continue;
    if (/^[HP]{5,}$/i.test(line.text) || remarks.push(titleRemark(line)) > LIMITS.maxTitleLines) {
      throw new Misread('This stands above the first header, and so belongs to no record.', line.offset);
    }
  }
  return remarks;
}
