// Finds which of a line's tokens make up its sequence, and which its fold.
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

export function letterSpan(tokens: readonly Token[]): Span | null {
  const at = longestOf(tokens, ['beads']);
  if (at < 0) return null;
  const isCount = (token?: Token): boolean => token?.kind === 'number' && /^[1-9]/.test(token.text);
  const isBlackWhite = (token?: Token): boolean => /^[BW]+$/i.test(token?.text ?? '');
  const isBeads = (token?: Token): boolean =>
    token?.kind === 'beads' || (isBlackWhite(token) && isBlackWhite(tokens[at]));
  const [start, end] = spanAround(tokens, at, (token, index) => {
    if (isBeads(token)) return true;
    // A block with typos has the size of the others, unless it is the last.
    const size = token.text.length - tokens[at].text.length;
    const isLastBlock = index > at + 1 && size < 0;
    if (/^(?=.*[hp])[a-z]{3,20}$/i.test(token.text) && (size === 0 || isLastBlock)) return true;
    // Between two blocks of beads stands a run length or a typo, but never a name.
    if (!isCount(token)) return index > at && isBeads(tokens[index - 1]) && isBeads(tokens[index + 1]);
    const beyond = index > at ? tokens.slice(index, index + 6) : tokens.slice(Math.max(0, index - 6), index).reverse();
    return isBeads(beyond.find((other) => !isCount(other))) || (index > at && /^\d+\)$/.test(token.text));
  });
  const inside = tokens.slice(start, end);
  // "P1 HPPH" is a name and a sequence.
  const isNamed = start < at && /\d/.test(inside[0].text) && inside.slice(1).every(({ text }) => !/\d/.test(text));
  const endsInCount = inside.some(isCount) && isCount(tokens[end]) && tokens[end].follows;
  return [isNamed ? start + 1 : start, endsInCount ? end + 1 : end];
}

export function bitSpan(tokens: readonly Token[]): Span | null {
  const isBits = ({ text }: Token): boolean => /^\[?[01]+\]?$/.test(text);
  const at = longestOf(tokens, ['bits']);
  if (at < 0) return tokens.length >= 3 && tokens.every(isBits) ? [0, tokens.length] : null;
  if (at > 0 && tokens[at].follows && tokens[at - 1].kind === 'digits') return null;
  const isBlock = ({ text }: Token): boolean =>
    text.length === tokens[at].text.length && text.replace(/[01]/g, '').length === 1;
  // Blocks have one size but for the last, which sets them apart from an id in front.
  const [start, end] = spanAround(
    tokens,
    at,
    (token, index) => isBlock(token) || (isBits(token) && (index > at || token.kind === 'bits')),
  );
  // The length or energy of one unbroken string could be written in 0 and 1 too.
  const isClaim =
    end - start === 2 &&
    [0, tokens[start].text.length].includes(Number(tokens[end - 1].text)) &&
    tokens[end - 1].text.length < 3 &&
    tokens[start].text.length > 5;
  return [start, isClaim ? end - 1 : end];
}

/** Prospr's moves, coordinates or spaced digits. A number at either end that is parted in another way is not of them. */
function numberSpan(tokens: readonly Token[], from: number): Span | null {
  let start = tokens.findIndex((token, at) => at >= from && token.kind === 'number');
  let end = tokens.findLastIndex((token) => token.kind === 'number') + 1;
  if (start < 0 || end - start < 3) return null;
  const opening = tokens.findIndex((token, at) => at >= from && /^[[(]/.test(token.text));
  if (opening >= 0) return [opening, tokens.findLastIndex((token) => /[\])]$/.test(token.text)) + 1 || end];
  const hasCommas = tokens.slice(start + 2, end - 1).every(({ follows }) => !follows) && !tokens[end - 2].follows;
  if (hasCommas && tokens[start + 1].follows) start++;
  if ((hasCommas && tokens[end - 1].follows) || /^-([4-9]|\d\d)/.test(tokens[end - 1].text)) end--;
  return tokens.slice(start, end).some(({ text }) => /^\D*\d\d/.test(text)) && end - start < 6 ? null : [start, end];
}

export function foldSpan(tokens: readonly Token[], from: number, beads: number): Span | null {
  const at = longestOf(tokens, ['moves', 'digits', 'bits'], from);
  if (at < 0) {
    const short = tokens.findIndex(
      ({ text }, index) => index >= from && text.length === beads - 1 && /^2\d+$/.test(text),
    );
    return short >= 0 ? [short, short + 1] : numberSpan(tokens, from);
  }
  const isLetters = tokens[at].kind === 'moves';
  const inBlocks = tokens[at].text.length <= 10 && tokens[at].text.length !== beads - 1;
  const belongs = (token: Token, index: number): boolean =>
    index >= from &&
    (isLetters
      ? token.kind === 'moves'
      : inBlocks && /^\d+$/.test(token.text) && (index > at || token.kind !== 'number'));
  return spanAround(tokens, at, belongs);
}
