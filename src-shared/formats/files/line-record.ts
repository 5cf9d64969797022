// Reads one line without a header. Every word on it is a name, a sequence, a fold or a claim, or else a remark names it.
import { LATTICE_NAMES } from '../../lattice/lattice.ts';
import { caught, Misread } from '../reading.ts';
import { parseSequence } from '../sequence-reader.ts';
import { leftOutRemark } from './asides.ts';
import { excerpt, numberIn, type Draft, type Field, type Remark } from './draft.ts';
import { partsOf } from './line-parts.ts';
import { bitSpan, foldSpan, labelIn, letterSpan, longestOf, mayBeFold, spanField, type Span } from './line-spans.ts';
import type { Token } from './line-tokens.ts';
import { CLAIMS, propertyOf, setProperty } from './properties.ts';

export interface LineContext {
  /** With a sequence given, a line of 0 and 1 is a fold. */
  hasSequence: boolean;
  /** Whether most lines start with a label. Then H, P or 10 in that place is one too. */
  isLabelled: boolean;
  remarks: Remark[];
}

const UNIT = /^(?:(contacts)|residues|beads|monomers|aa)\)?$/i;
const BRACKET = /^[[\](){}]$/;

/** One bracket alone starts or ends a list, of which it is only a part. */
const isLoneNumber = ({ text, kind }: Token): boolean =>
  (kind === 'number' && /^[[(]/.test(text) === /[\])]/.test(text)) || /^\d+$/.test(text);
const bareNumber = ({ text, offset }: Field): Field => ({ text: text.replace(/[[\]()*]/g, ''), offset });
const fieldOf = (line: Field, tokens: readonly Token[]): Field => spanField(line, tokens, [0, tokens.length]);

/** Reads "E = -4", "length 20" and the like, and returns the other tokens. */
function withoutPairs(draft: Draft, line: Field, tokens: readonly Token[], remarks: Remark[]): Token[] {
  const rest: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const [key, value] = [tokens[at], tokens.at(at + 1)];
    const unit = key.kind === 'number' ? UNIT.exec(value?.text ?? '') : null;
    if (unit && at > 0) {
      setProperty(draft, unit[1] ? 'contacts' : 'length', bareNumber(key));
      at++;
      continue;
    }
    if (!value || (key.kind !== 'word' && key.kind !== 'moves') || !/^\W?\p{L}/u.test(key.text)) {
      rest.push(key);
      continue;
    }
    const isBound = /[:=]\s*["']?$/.test(line.text.slice(key.offset - line.offset, value.offset - line.offset));
    const property = isBound || value.kind === 'number' ? propertyOf(key.text) : undefined;
    const isClaim = property && CLAIMS.includes(property) && value.kind === 'number';
    const isAfterChain = rest.some(({ kind }) => kind === 'beads' || kind === 'moves');
    if (isClaim && (isBound || key.text.length > 2)) setProperty(draft, property, bareNumber(value));
    else if (isBound && (property === 'name' || property === 'lattice')) setProperty(draft, property, value);
    else if (isBound && (property === 'sequence' || property === 'fold')) continue;
    else if (isBound && isAfterChain && value.kind !== 'beads' && value.kind !== 'moves' && !/^[[(]/.test(value.text)) {
      remarks.push(leftOutRemark(fieldOf(line, [key, value])));
    } else {
      rest.push(key);
      continue;
    }
    at++;
  }
  return rest;
}

/** Not a fold in some notation that Sawfold lacks, and no sentence. */
function isLikeName(words: readonly Token[], most: number): boolean {
  const isPlain = ({ text }: Token): boolean => !/[←-⇿<>{}]|^[+-]|^\W*\d[,.]?\d*[\])]\W|[[(]\W*\d\W*$/.test(text);
  return words.length <= most && words.every(isPlain);
}

function readBefore(draft: Draft, line: Field, tokens: readonly Token[], remarks: Remark[]): void {
  const hasWords = tokens.some(({ kind }) => kind !== 'number');
  const words = tokens.filter((token, at) => {
    const number = token.kind === 'number' ? numberIn(bareNumber(token).text) : NaN;
    const isLength =
      number > 0 &&
      at > 0 &&
      (number === draft.sequence?.text.length ||
        (at === tokens.length - 1 && (!hasWords || /\d/.test(tokens[at - 1].text))));
    if (number < 0 || isLength) (draft.numbers ??= []).push(bareNumber(token));
    return !(number < 0 || isLength) && !/^(sequence|fold|[-*•[({]):?$/i.test(token.text);
  });
  if (words.length === 0) return;
  if (draft.name !== undefined || !isLikeName(words, 12)) return void remarks.push(leftOutRemark(fieldOf(line, words)));
  const name = words.map((word) => fieldOf(line, [word]).text).join(' ');
  draft.name = name.replace(/:$|(?<=^\d+)[.)]$/, '');
  const odd = words.find(({ kind, text }) => (kind === 'moves' && text.length >= 8) || /^[HP]{5,}$/i.test(text));
  if (odd) remarks.push(nameRemark(fieldOf(line, words)));
}

function nameRemark({ text, offset }: Field): Remark {
  return { offset, text: `${excerpt(text)} was taken for a name.`, more: 'More words were taken for names.' };
}

function readAfter(draft: Draft, line: Field, tokens: readonly Token[], remarks: Remark[]): void {
  const words = tokens.filter((token) => {
    if (BRACKET.test(token.text)) return false;
    if (isLoneNumber(token)) return !(draft.numbers ??= []).push(bareNumber(token));
    if (token.follows && /[HP]/.test(token.text) && /^[A-Z]+$/.test(token.text) && !/^(OPT|HP$)/.test(token.text)) {
      throw new Misread(`${excerpt(token.text)} is neither beads nor moves.`, token.offset);
    }
    if (!LATTICE_NAMES.some((name) => name === token.text.toLowerCase())) return !/^(-|E\*?:?)$/.test(token.text);
    draft.lattice = token;
    return false;
  });
  if (words.length === 0) return;
  const isRun = tokens.indexOf(words[words.length - 1]) - tokens.indexOf(words[0]) < words.length;
  const isName = !draft.name && isRun && isLikeName(words, 3) && words.slice(1).every(({ follows }) => follows);
  if (
    isName &&
    /^[\p{L}\d#]/u.test(words[0].text) &&
    words.every(({ kind, text }) => kind === 'word' || text.length < 8)
  ) {
    draft.name = fieldOf(line, words).text;
    remarks.push(nameRemark(fieldOf(line, words)));
  } else {
    // Numbers among unknown words are no claims.
    const from = isRun ? Infinity : words[0].offset;
    draft.numbers &&= draft.numbers.filter(({ offset }) => offset < from);
    remarks.push(leftOutRemark(fieldOf(line, isRun ? words : tokens.filter(({ offset }) => offset >= from))));
  }
}

export function beadsIn({ text }: Field): number {
  if (/^([a-z]+|\d+)$/i.test(text)) return text.length;
  const reading = caught(() => parseSequence(text, {}));
  return reading instanceof Misread ? text.length : reading.value.sequence.length;
}

function sequenceSpan(line: Field, tokens: readonly Token[], context: LineContext): Span | null {
  const mayBeBits = !context.hasSequence || longestOf(tokens, ['moves', 'digits']) >= 0;
  const span = letterSpan(tokens) ?? (mayBeBits ? bitSpan(tokens) : null);
  const label = span && labelIn(tokens, span, context.isLabelled);
  if (!span || !label) return span;
  if (label === 'unlikely') {
    const { text, offset } = tokens[span[0]];
    const more = 'More first words were read as beads.';
    context.remarks.push({
      offset,
      text: `${excerpt(text)} was read as beads. If it is a name, put a colon after it.`,
      more,
    });
    return span;
  }
  if (label === 'likely') context.remarks.push(nameRemark(fieldOf(line, [tokens[span[0]]])));
  return [span[0] + 1, span[1]];
}

function draftOf(line: Field, all: readonly Token[], context: LineContext): Draft | null {
  const draft: Draft = { offset: all[0].offset };
  const tokens = all.length > 1 ? withoutPairs(draft, line, all, context.remarks) : all;
  const coordinate = tokens.findIndex(({ kind }) => kind === 'coordinate');
  const sequence = coordinate >= 0 ? null : sequenceSpan(line, tokens, context);
  if (coordinate >= 0) draft.isCoordinate = true;
  if (sequence) draft.sequence = spanField(line, tokens, sequence);
  const beads = draft.sequence ? beadsIn(draft.sequence) : 0;
  let fold: Span | null = coordinate >= 0 ? [coordinate, coordinate + 1] : foldSpan(tokens, sequence?.[1] ?? 0, beads);
  if (sequence && !fold) {
    // Before the sequence, only a long word is a fold and not a name.
    const before = longestOf(tokens.slice(0, sequence[0]), ['moves', 'digits']);
    const size = tokens[before]?.text.length ?? 0;
    const fits = size >= 12 || (size > 1 && (size === beads - 1 || size === beads - 2));
    if (fits && mayBeFold(tokens[before].text, beads)) fold = [before, before + 1];
  }
  if (fold) draft.fold = spanField(line, tokens, fold);
  const spans = [sequence, fold].filter((span) => span !== null).sort((a, b) => a[0] - b[0]);
  if (spans.length === 0) return null;
  const [[start, end], [nextStart, nextEnd] = [end, end]] = spans;
  if (start > 0) readBefore(draft, line, tokens.slice(0, start), context.remarks);
  const after = [...tokens.slice(end, nextStart), ...tokens.slice(nextEnd)];
  if (after.length > 0) readAfter(draft, line, after, context.remarks);
  return draft;
}

/** None if the line has no sequence and no fold. */
export function draftsOfLine(line: Field, tokens: readonly Token[], context: LineContext): Draft[] {
  const parts = context.hasSequence ? [tokens] : partsOf(tokens);
  if (parts.length > 1) {
    const text = `This line was read as ${parts.length} sequences.`;
    context.remarks.push({ offset: line.offset, text, more: 'More lines were read as several sequences.' });
  }
  return parts.flatMap((part) => draftOf(line, part, context) ?? []);
}
