// One record a line, with no header: a sequence, a fold or both, perhaps with a name, a length and an energy.
import { LIMITS } from '../../limits.ts';
import { coordinateParts } from '../fold-reader.ts';
import { Misread, plainSigns } from '../reading.ts';
import {
  addDraft,
  excerpt,
  isComment,
  linesOf,
  matchesIn,
  numberIn,
  titleRemark,
  unlessFaulty,
  type Draft,
  type Field,
  type Layout,
  type Remark,
} from './draft.ts';
import { bitSpan, foldSpan, letterSpan, longestOf, spanField, type Span } from './line-spans.ts';
import { isRecord, tokensOf, type Token } from './line-tokens.ts';
import { claimIn, readAttributes } from './properties.ts';

export interface ListOptions {
  /** With a sequence given, a line of 0 and 1 is a fold. */
  hasSequence: boolean;
  takesAminoAcids: boolean;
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
    } else if (!/^(E\*?|energy|length|score|sequence|fold|n|-)[:=]?$/i.test(token.text)) {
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

/** Full lines of one width and then the rest, either as long as a page is wide, or in blocks. */
function wrappingRemarks(drafts: readonly Draft[]): Remark[] {
  const lines = drafts.map(({ sequence, fold, name }) => (fold || name ? '' : (sequence?.text ?? '')));
  const last = lines.pop() ?? '';
  const [first = ''] = lines;
  const isEven = last !== '' && last.length <= first.length && lines.every(({ length }) => length === first.length);
  if (!isEven || !(/^(\w{5}|\w{10}) /.test(first) || (first.length >= 40 && last.length < first.length))) return [];
  const text = 'Each line was read as a sequence of its own, but they look like one that is wrapped.';
  return [{ offset: drafts[0].offset, text }];
}

export function listLayout(text: string, options: ListOptions, faults: Misread[]): Layout {
  const [drafts, remarks]: [Draft[], Remark[]] = [[], []];
  const common: Draft = { offset: 0 };
  /** The last sequence that stood alone. Folds below it are its folds. */
  let heading: Draft | undefined;
  for (const written of linesOf(text)) {
    if (isComment(written.text)) {
      readAttributes(common, written);
      continue;
    }
    const [energy] = matchesIn(written, /(?<=^(energy|score|E)[ :=,]{1,4})\S?\d+$/gi);
    if (energy && drafts.length > 0) {
      drafts[drafts.length - 1].claimedEnergy = claimIn(energy, 'energy');
      continue;
    }
    const line = tidied(written);
    const tokens = tokensOf(line, options.takesAminoAcids);
    if (tokens.length === 0) continue;
    const isBegun = drafts.length + faults.length > 0;
    const draft = isBegun || isRecord(tokens) ? unlessFaulty(faults, () => draftOfLine(line, tokens, options)) : null;
    if (draft === undefined) continue;
    if (!draft) {
      if (isBegun) {
        faults.push(new Misread(`${excerpt(written.text)} is neither a sequence nor a fold.`, line.offset));
        continue;
      }
      remarks.push(titleRemark(written));
      if (remarks.length > LIMITS.maxTitleLines) break;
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
