// One record a line, with no header: a sequence, a fold or both, perhaps with a name, a length and an energy.
import { coordinateParts } from '../fold-reader.ts';
import { Misread, plainSigns } from '../reading.ts';
import {
  addDraft,
  excerpt,
  isComment,
  linesOf,
  MAX_TITLE_LINES,
  numberIn,
  titleRemark,
  type Draft,
  type Field,
  type Layout,
  type Remark,
} from './draft.ts';
import { isRecord, tokensOf, type Token } from './line-tokens.ts';
import { readAttributes } from './properties.ts';

export interface ListOptions {
  /** With a sequence given, a line of 0 and 1 is a fold. */
  hasSequence: boolean;
  takesAminoAcids: boolean;
}

/** Tokens from `start` up to `end`. */
type Span = [start: number, end: number];

function spanField(line: Field, tokens: readonly Token[], [start, end]: Span): Field {
  const [{ offset }, last] = [tokens[start], tokens[end - 1]];
  return { text: line.text.slice(offset - line.offset, last.offset + last.text.length - line.offset), offset };
}

function longestOf(tokens: readonly Token[], kinds: readonly Token['kind'][], from = 0): number {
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

function letterSpan(tokens: readonly Token[]): Span | null {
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

function bitSpan(tokens: readonly Token[]): Span | null {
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

function foldSpan(tokens: readonly Token[], from: number, beads: number): Span | null {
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

/** What is neither sequence nor fold: words make the name, and numbers are claims, unless the first one is an id. */
function readSurroundings(draft: Draft, line: Field, tokens: readonly Token[], spans: readonly Span[]): void {
  const name: string[] = [];
  const hasWords = tokens.slice(0, spans[0][0]).some(({ kind }) => kind !== 'number');
  tokens.forEach((token, at) => {
    if (spans.some(([start, end]) => at >= start && at < end)) return;
    const isBefore = at < spans[0][0];
    const number = token.kind === 'number' ? numberIn(token.text.replace(/[[\]()*]/g, '')) : NaN;
    const isLength =
      !isBefore ||
      (at === spans[0][0] - 1 &&
        at > 0 &&
        (!hasWords || number === draft.sequence?.text.length || /\d/.test(tokens[at - 1].text)));
    if (number < 0 || (number === 0 && !isBefore)) draft.claimedEnergy = number;
    else if (number > 0 && isLength) draft.claimedLength = number;
    else if ((isBefore ? /^[HP]+$/i.test(token.text) : token.kind !== 'word') && token.text.length > 4) {
      throw new Misread(
        `${excerpt(token.text)} looks like a second sequence or fold. Give each a line of its own.`,
        token.offset,
      );
    } else if (!isBefore && token.follows && /[HP]/.test(token.text) && /^[A-Z]+$/.test(token.text)) {
      throw new Misread(`${excerpt(token.text)} is neither beads nor moves.`, token.offset);
    } else if (!/^(E\*?|energy|length|score|n|-)[:=]?$/i.test(token.text)) {
      name.push(line.text.slice(token.offset - line.offset).slice(0, token.text.length));
    }
  });
  draft.name = name.join(' ').replace(/:$|(?<=^\d+)[.)]$/, '');
}

function draftOfLine(line: Field, tokens: readonly Token[], { hasSequence }: ListOptions): Draft | null {
  const draft: Draft = { offset: line.offset };
  const coordinate = tokens.findIndex(({ kind }) => kind === 'coordinate');
  const sequence =
    coordinate >= 0
      ? null
      : (letterSpan(tokens) ?? (hasSequence && longestOf(tokens, ['moves', 'digits']) < 0 ? null : bitSpan(tokens)));
  if (sequence) draft.sequence = spanField(line, tokens, sequence);
  const beads = draft.sequence?.text.length ?? 0;
  let fold: Span | null = coordinate >= 0 ? [coordinate, coordinate + 1] : foldSpan(tokens, sequence?.[1] ?? 0, beads);
  if (sequence && !fold) {
    // Before the sequence, only a long word is a fold and not a name.
    const before = longestOf(tokens.slice(0, sequence[0]), ['moves', 'digits']);
    const size = tokens[before]?.text.length ?? 0;
    if (size >= 12 || (size > 0 && (size === beads - 1 || size === beads - 2))) fold = [before, before + 1];
  }
  if (fold) draft.fold = spanField(line, tokens, fold);
  const spans = [sequence, fold].filter((span) => span !== null).sort((a, b) => a[0] - b[0]);
  if (spans.length === 0) return null;
  readSurroundings(draft, line, tokens, spans);
  return draft;
}

/** "4:HPPH" and "− 9" become "4: HPPH" and "-9" in effect, with no character moved. */
function tidied({ text, offset }: Field): Field {
  const parted = text.replace(/^([\w.-]{1,40}):(?![+\-−]?\d{1,4}$)/, '$1,');
  return { text: parted.replace(/(\s)[-−–] (\d+)$/, '$1 -$2'), offset };
}

function wrappingRemarks(drafts: readonly Draft[]): Remark[] {
  const widths = drafts.map(({ sequence, fold, name }) => (fold || name ? 0 : (sequence?.text.length ?? 0)));
  const last = widths.pop() ?? 0;
  if (
    widths.length === 0 ||
    last === 0 ||
    last >= widths[0] ||
    widths[0] < 60 ||
    widths.some((width) => width !== widths[0])
  )
    return [];
  return [
    {
      offset: drafts[0].offset,
      text: 'Each line was read as a sequence of its own, but they look like one that is wrapped.',
    },
  ];
}

export function listLayout(text: string, options: ListOptions): Layout {
  const [drafts, remarks]: [Draft[], Remark[]] = [[], []];
  const common: Draft = { offset: 0 };
  /** The last sequence that stood alone. Folds below it are its folds. */
  let heading: Draft | undefined;
  for (const written of linesOf(text)) {
    if (isComment(written.text)) {
      readAttributes(common, written);
      continue;
    }
    const line = tidied(written);
    const tokens = tokensOf(line, options.takesAminoAcids);
    if (tokens.length === 0) continue;
    const draft = drafts.length > 0 || isRecord(tokens) ? draftOfLine(line, tokens, options) : null;
    if (!draft) {
      if (drafts.length > 0)
        throw new Misread(`${excerpt(written.text)} is neither a sequence nor a fold.`, line.offset);
      remarks.push(titleRemark(written));
      if (remarks.length > MAX_TITLE_LINES) break;
      continue;
    }
    if (!draft.fold) heading = draft;
    else if (!draft.sequence && heading && !coordinateParts(plainSigns(draft.fold.text)).sequence) {
      if (drafts.at(-1) === heading) drafts.pop();
      draft.sequence = heading.sequence;
      draft.name ||= heading.name;
    }
    addDraft(drafts, { ...draft, lattice: common.lattice, foldFormat: common.foldFormat });
    if (heading === draft) heading = drafts.at(-1);
  }
  return { how: 'a list with one item a line', drafts, remarks: [...remarks, ...wrappingRemarks(drafts)] };
}
