// Text among the data: a heading, a footnote or a total. It is skipped with a warning, where a damaged record is a fault.
import { excerpt, type Field, type Remark } from './draft.ts';
import type { Token } from './line-tokens.ts';

const SUMMARY =
  /^\W*((sub|grand )?totals?|sum(me)?|gesamt|mean|average|avg|median|count|min(imum)?|max(imum)?|std(ev)?|sd|overall|notes?|sources?|end|done|eof)(?![\w-])/i;
const LIKE_A_NOTE = /^[*†‡©([]|[.:!]$|^[^\p{L}\d]+$|^\W*\d+ (rows|records|sequences|chains|items)\b|https?:/iu;
/** Perhaps amino acids, or beads beyond repair. */
const CAPITALS = /\b[A-Z]{7,}\b/;

export const isSummary = (text: string): boolean => SUMMARY.test(text);

const sizeOf = (tokens: readonly Token[]): number => tokens.reduce((sum, { text }) => sum + text.length, 0);

/** Whether a line is text. One or two bare words may be what is left of a record, unless the line `isApart` from the data. */
export function isAside(text: string, tokens: readonly Token[], isApart: boolean): boolean {
  const chains = tokens.filter(({ kind }) => kind !== 'word' && kind !== 'number');
  const isTotal = isSummary(text);
  const isSolid = ({ text, kind }: Token): boolean =>
    /^[HP]{5,}$/i.test(text) || (text.length >= 8 && !(isTotal && kind === 'digits'));
  if (chains.some(isSolid) || /^[HP]{4}\b/.test(text)) return false;
  if (isTotal)
    return !tokens.some(({ kind, text }) => (kind === 'beads' ? /^[A-Z(][^a-z]{2}/ : /^0[01]{2,}$/).test(text));
  const words = tokens.filter(({ kind, text }) => kind === 'word' && /\p{L}/u.test(text));
  const digits = tokens.filter(({ text }) => /^\W*\d\W*$/.test(text));
  if (sizeOf(chains) + digits.length > sizeOf(words) || digits.length > 2 * words.length) return false;
  if (words.length >= 3) return !CAPITALS.test(text) || words.length > 4;
  const last = tokens.findLast(({ kind }) => kind !== 'number');
  if ((last && last.kind !== 'word' && last.text.length >= 3) || CAPITALS.test(text)) return false;
  return isApart || LIKE_A_NOTE.test(text);
}

/** Below the last record, whatever has no trace of a chain is a footnote. */
export function mayBeFootnote(text: string, tokens: readonly Token[]): boolean {
  const isTrace = ({ kind, text }: Token): boolean =>
    kind !== 'word' &&
    (kind === 'number' ? /E\+/i.test(text) : !/^[A-Z]?[a-z]*[acgijkmoqtvxyz][a-z]*\W?$/.test(text) || text.length > 8);
  return !tokens.some(isTrace) && !/\b[A-Z]{5,}\b/.test(text);
}

export function followsBlankLine(text: string, offset: number): boolean {
  const lineStart = text.lastIndexOf('\n', offset - 1);
  return lineStart > 0 && /^[\s,;"]*$/.test(text.slice(text.lastIndexOf('\n', lineStart - 1) + 1, lineStart));
}

export function asideRemark({ text, offset }: Field): Remark {
  const shown = excerpt(
    text.replace(/[\s,;]+/g, (gap) => (gap.length > 2 || gap === '\t' ? ' ' : gap)).replace(/[\s,;]+$/, ''),
  );
  return { offset, text: `${shown} is no sequence and no fold, and was skipped.`, more: 'More text was skipped.' };
}

export function leftOutRemark({ text, offset }: Field): Remark {
  return { offset, text: `${excerpt(text)} was not understood, and was left out.`, more: 'More words were left out.' };
}
