// Finds which of a line's tokens make up its sequence, and which its fold.
import { isEvenlyGrouped } from '../blocks.ts';
import type { Field } from './draft.ts';
import type { Token } from './line-tokens.ts';

/** Tokens from `start` up to `end`. */
export type Span = [start: number, end: number];

export function spanField(line: Field, tokens: readonly Token[], [start, end]: Span): Field {
  const [{ offset }, last] = [tokens[start], tokens[end - 1]];
  return { text: line.text.slice(offset - line.offset, last.offset + last.text.length - line.offset), offset };
}

export function longestOf(tokens: readonly Token[], kinds: readonly Token['kind'][], from = 0): number {
  let longest = -1;
  for (let at = from; at < tokens.length; at++) {
    if (kinds.includes(tokens[at].kind) && tokens[at].text.length > (tokens[longest]?.text.length ?? 0)) longest = at;
  }
  return longest;
}

/** Widens one token to the neighbours that belong with it. Single letters may be parted by commas too. */
function spanAround(tokens: readonly Token[], at: number, belongs: (token: Token, index: number) => boolean): Span {
  const isList = tokens[at].text.replace(/\W/g, '').length <= 2;
  let [start, end] = [at, at + 1];
  while (start > 0 && (isList || tokens[start].follows) && belongs(tokens[start - 1], start - 1)) start--;
  while (end < tokens.length && (isList || tokens[end].follows) && belongs(tokens[end], end)) end++;
  return [start, end];
}

/** A bracket, a count or both, as they fall apart when run lengths are copied from a PDF. */
const isMark = (token?: Token): boolean =>
  /^(?![[({]+\d+$|[[(]+\d|0)[()[\]{}^_$\d⁰¹²³⁴-⁹₀-₉]+$/.test(token?.text ?? '') && !/\d{5}/.test(token?.text ?? '');
const isOpening = ({ text }: Token): boolean => /^[([{$]+$/.test(text);

/** Of the marks at either end, those that belong to the run lengths. The others are an id, a claim or a fold. */
function withoutStrayMarks(tokens: readonly Token[], [first, last]: Span): Span {
  let [start, end] = [first, last];
  while (isMark(tokens[start])) start++;
  while (start > first && isOpening(tokens[start - 1])) start--;
  while (isMark(tokens[end - 1])) end--;
  let isSpaced = tokens.slice(start, end).some((token) => isMark(token) && /\d/.test(token.text));
  for (; end < last && !/^[([]/.test(tokens[end].text); end++) {
    if (!/^\d+$/.test(tokens[end].text)) continue;
    const before = tokens[end - 1].text;
    const isAwaited = /[)\]^_{]$/.test(before) || /^[)\]}]/.test(tokens[end + 1]?.text ?? '');
    if (/\d$/.test(before) || !(isSpaced || isAwaited)) break;
    isSpaced = true;
  }
  return [start, end];
}

export function letterSpan(tokens: readonly Token[]): Span | null {
  const at = longestOf(tokens, ['beads']);
  if (at < 0) return null;
  const isBlackWhite = (token?: Token): boolean => /^[BW]+$/i.test(token?.text ?? '');
  const isBeads = (token?: Token): boolean =>
    token?.kind === 'beads' || (isBlackWhite(token) && isBlackWhite(tokens[at]));
  // Whoever writes run lengths writes no letter twice in a row.
  const takesCounts = !/^[a-z]*(HH|PP)[a-z]*$/i.test(tokens[at].text) || tokens[at].text.length < 5;
  const span = spanAround(tokens, at, (token, index) => {
    if (isBeads(token)) return true;
    if (isMark(token)) return takesCounts && tokens[index > at ? index : index + 1].follows;
    // A block with typos has the size of the others, unless it is the last.
    const size = token.text.length - tokens[at].text.length;
    const isLastBlock = index > at + 1 && size < 0;
    if (
      /^(?=.*[hp])[a-z]{3,20}$/i.test(token.text) &&
      (size === 0 || isLastBlock) &&
      (index > at || isBeads(tokens[at + 1]) || token.text.length <= 5)
    )
      return true;
    // Between two blocks of beads stands a typo, but never a name.
    return index > at && isBeads(tokens[index - 1]) && isBeads(tokens[index + 1]);
  });
  return span[1] - span[0] > 1 ? withoutStrayMarks(tokens, span) : span;
}

/** Whether the first word of a sequence's span is its label, as in "P1 HPPH" or "H HPPHPH". */
export function labelIn(
  tokens: readonly Token[],
  [start, end]: Span,
  isLabelled: boolean,
): 'sure' | 'likely' | 'unlikely' | null {
  if (end - start < 2) return null;
  const [label, ...rest] = tokens.slice(start, end).map(({ text }) => text);
  if (/^[a-z]+\d+$/i.test(label) && rest.every((text) => /^[a-z]+$/i.test(text)) && rest.join('').length > 3)
    return 'sure';
  // Nobody writes a run length of 1.
  if (/^[HP]{1,2}1$/i.test(label)) return 'sure';
  const isWord = /[^HP]/i.test(label) && /^[a-z]+$/i.test(label) && label.length !== rest[0].length;
  if (isLabelled && start === 0 && isWord) return 'sure';
  if (!/^\w{1,4}$/.test(label) || (isMark(tokens[start + 1]) && /[a-z]/i.test(label) && !isOpening(tokens[start + 1])))
    return null;
  if (isLabelled && start === 0 && (label.length < 3 || label.length < rest[0].length)) return 'sure';
  if (start === 0 && rest.length === 1 && /\d/.test(rest[0]) && /[a-z]/i.test(rest[0])) return 'unlikely';
  const isBlocks =
    rest.every((text) => /^([a-z]+|[01]+)$/i.test(text)) && isEvenlyGrouped(rest.map(({ length }) => length));
  return isBlocks && label.length < 4 && rest[0].length >= 4 ? 'likely' : null;
}

/** As in "ten [1, 0, 0, 1]". */
function bitListSpan(tokens: readonly Token[]): Span | null {
  const start = tokens.findIndex(({ text }) => /^\[[01]$/.test(text));
  const end = tokens.findIndex(({ text }, at) => at > start && !/^[01]$/.test(text));
  return start >= 0 && end - start >= 3 && /^[01]\]$/.test(tokens[end].text) ? [start, end + 1] : null;
}

export function bitSpan(tokens: readonly Token[]): Span | null {
  const isBits = ({ text }: Token): boolean => /^\[?[01]+\]?$/.test(text);
  const at = longestOf(tokens, ['bits']);
  if (at < 0) return tokens.length >= 3 && tokens.every(isBits) ? [0, tokens.length] : bitListSpan(tokens);
  if (at > 0 && tokens[at].follows && tokens[at - 1].kind === 'digits') return null;
  const isBlock = ({ text }: Token): boolean =>
    text.length === tokens[at].text.length && text.replace(/[01]/g, '').length === 1;
  // Blocks have one size but for the last, which sets them apart from an id in front.
  const [start, end] = spanAround(
    tokens,
    at,
    (token, index) => isBlock(token) || (isBits(token) && (index > at || token.kind === 'bits')),
  );
  // The length, weight or energy of one unbroken string could be written in 0 and 1 too.
  const { length } = tokens[start].text;
  const isCount = ({ text }: Token): boolean =>
    /^(0|1[01]{0,2})$/.test(text) && (length !== 10 || ['0', '10'].includes(text));
  return [start, length > 5 && tokens.slice(start + 1, end).every(isCount) ? start + 1 : end];
}

/** Prospr's moves, coordinates or spaced digits. A number at either end that is parted in another way is not of them. */
function numberSpan(tokens: readonly Token[], from: number, beads: number): Span | null {
  const isNumeric = (token?: Token): boolean => token?.kind === 'number' || /^[-\d.()[\]{}]+$/.test(token?.text ?? '');
  let [start, end] = [from, from];
  for (let at = from, first = from; at < tokens.length; at++) {
    if (!isNumeric(tokens[at])) first = at + 1;
    else if (at + 1 - first > end - start) [start, end] = [first, at + 1];
  }
  const run = tokens.slice(start, end);
  if (run.filter(({ text }) => /\d/.test(text)).length < 3) return null;
  const opening = run.findIndex(({ text }) => /^[[({]/.test(text) && !/^\(-?\d+\)$/.test(text));
  const closing = run.findLastIndex(({ text }) => /[\])}]$/.test(text) && !/^\(-?\d+\)$/.test(text));
  if (opening >= 0) return [start + opening, closing > opening ? start + closing + 1 : end];
  if (run.length < Math.min(5, beads - 2)) return null;
  const hasCommas = tokens.slice(start + 2, end - 1).every(({ follows }) => !follows) && !tokens[end - 2].follows;
  if (hasCommas && tokens[start + 1].follows) start++;
  if ((hasCommas && tokens[end - 1].follows) || /^-([4-9]|\d\d)/.test(tokens[end - 1].text)) end--;
  return tokens.slice(start, end).some(({ text }) => /^\D*\d\d/.test(text)) && end - start < 6 ? null : [start, end];
}

/** Rules out what is more likely a count, such as 48213, or a word, such as "new". */
export function mayBeFold(text: string, beads: number): boolean {
  const moves = text.replace(/:.*|\s/g, '');
  if (beads === 0 || moves.length >= 12) return true;
  if (!/^\d+$/.test(moves)) return 2 * moves.length >= beads - 1 || moves.length >= 8;
  return Math.abs(moves.length - beads + 1) <= (/^2[0-4]*$/.test(moves) ? 2 : 0) && /^(2|[0-4]*$)/.test(moves);
}

export function foldSpan(tokens: readonly Token[], from: number, beads: number): Span | null {
  const at = longestOf(tokens, ['moves', 'digits', 'bits'], from);
  if (at < 0) {
    const short = tokens.findIndex(
      ({ text }, index) => index >= from && text.length === beads - 1 && /^2\d+$/.test(text),
    );
    return short >= 0 ? [short, short + 1] : numberSpan(tokens, from, beads);
  }
  const isLetters = tokens[at].kind === 'moves';
  const inBlocks = tokens[at].text.length <= 10 && tokens[at].text.length !== beads - 1;
  const belongs = (token: Token, index: number): boolean =>
    index >= from &&
    (isLetters
      ? token.kind === 'moves'
      : inBlocks && /^\d+$/.test(token.text) && (index > at || token.kind !== 'number'));
  const span = spanAround(tokens, at, belongs);
  const text = tokens
    .slice(...span)
    .map((token) => token.text)
    .join('');
  return mayBeFold(text, beads) ? span : numberSpan(tokens, from, beads);
}
