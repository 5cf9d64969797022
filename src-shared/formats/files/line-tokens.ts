// Tells what the words of a line without a header are. A word with a typo must still pass for what it was meant to be,
// so that it is reported and not skipped as a name or a title.
import { coordinateParts } from '../fold-reader.ts';
import { plainSigns } from '../reading.ts';
import { matchesIn, type Field } from './draft.ts';

export interface Token extends Field {
  kind: 'beads' | 'bits' | 'coordinate' | 'moves' | 'digits' | 'number' | 'word';
  /** Whether only spaces part it from the token before. */
  follows: boolean;
}

const MOVE_ALPHABETS = [/[^FBLRUD]/g, /[^FSLRUD]/g, /[^NSEWUD]/g];

function shareOf(letters: string, others: RegExp): number {
  return letters.replace(others, '').length / letters.length;
}

function kindOf(text: string, takesAminoAcids: boolean): Token['kind'] {
  if (/^[HP]+$/.test(text)) return 'beads';
  // Up to four digits are an id, a length or an energy.
  if (/^[[(]*[+-]?\d{1,4}(\.\d*)?[\])*]*$/.test(text)) return 'number';
  if (coordinateParts(text).sequence) return 'coordinate';
  if (/^-?\d+(\.\d+|(\.\d+)?e[+-]?\d+)$/i.test(text)) return 'number';
  if (/^[01]\w+$/.test(text) && shareOf(text, /[^01]/g) >= 0.85) return 'bits';
  const body = text.replace(/:[+-]?\d+$/, '');
  if (/^2[\dA]+$/i.test(body) || (/^(\d\w{4}|\w{10})\w*$/.test(body) && shareOf(body, /\D/g) >= 0.8)) return 'digits';
  const letters = body.replace(/\P{L}/gu, '').toUpperCase();
  if (!letters) return /^[\d\W]{5,}$/.test(body) && /\d{5}/.test(body) ? 'digits' : 'word';
  const isName = /[\d_]-|-\d|_[a-z]/i.test(body) || body.endsWith(':');
  const leastShare = letters.length < 4 ? 1 : 0.6;
  if (!isName && shareOf(letters, /[^HP]/g) >= leastShare) return 'beads';
  const moveShare = Math.max(...MOVE_ALPHABETS.map((others) => shareOf(letters, others)));
  if (!isName && /B/.test(letters) && /W/.test(letters) && shareOf(letters, /[^BW]/g) >= Math.max(0.75, moveShare))
    return 'beads';
  if (moveShare >= (letters.length < 8 ? 1 : 0.8) && shareOf(body, /[^a-z]/gi) > (letters.length < 8 ? 0.99 : 0.8))
    return 'moves';
  return /^[a-z]+\*?$/i.test(body) &&
    (takesAminoAcids ? body.length >= 3 && !/^[A-Z]?[a-z]{0,11}$/.test(body) : /^[A-Z]{15}/.test(body))
    ? 'beads'
    : 'word';
}

export function tokensOf(line: Field, takesAminoAcids = false): Token[] {
  const text = plainSigns(line.text);
  let end = 0;
  return matchesIn({ text, offset: line.offset }, /[^\s,;"'|=]+/g).map((field) => {
    const start = field.offset - line.offset;
    const follows = end > 0 && !/[,;\t|"=]/.test(line.text.slice(end, start));
    end = start + field.text.length;
    // Alone on its line, a short string of 0 and 1 is no id.
    return { ...field, kind: /^[01]{3,}$/.test(text) ? 'bits' : kindOf(field.text, takesAminoAcids), follows };
  });
}

/** Whether the tokens hold a sequence or a fold, and are not just a title with a word such as "HP" or "full" in it. */
export function isRecord(tokens: readonly Token[]): boolean {
  const size = (some: readonly Token[]): number => some.reduce((sum, { text }) => sum + text.length, 0);
  const chains = tokens.filter(({ kind }) => kind !== 'word' && kind !== 'number');
  const words = tokens.filter(({ kind, text }) => kind === 'word' && /[\p{L}]|\d{3}/u.test(text));
  const smallNumbers = tokens.filter(({ kind, text }) => kind === 'number' && /^\D*\d\D*$/.test(text));
  if (chains.some(({ kind, text }) => text.length >= (kind === 'beads' ? 4 : 8))) return true;
  return (
    (size(chains) >= 2 && size(chains) >= size(words)) ||
    (smallNumbers.length >= 2 && smallNumbers.length > 2 * words.length)
  );
}

export function holdsChain(line: Field): boolean {
  const tokens = tokensOf(line);
  return isRecord(tokens) && tokens.filter(({ kind }) => kind === 'word').length < 2;
}
