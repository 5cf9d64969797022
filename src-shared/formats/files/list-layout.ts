// Lines with no header: records, each perhaps with a name and claims; keys and their values; and text.
import { LIMITS } from '../../limits.ts';
import { withoutTypeNames } from '../printed-values.ts';
import { Misread } from '../reading.ts';
import { asideRemark, followsBlankLine, isAside, leftOutRemark, mayBeFootnote } from './asides.ts';
import { excerpt, isComment, linesOf, titleRemark, unlessFaulty } from './draft.ts';
import type { Draft, Field, Layout, Remark } from './draft.ts';
import { isPlural, pairIn, statementsOf, withoutComment, type Pair, type Statement } from './keyed-lines.ts';
import { beadsIn, draftsOfLine, type LineContext } from './line-record.ts';
import { spanField } from './line-spans.ts';
import { isRecord, tokensOf, type Token } from './line-tokens.ts';
import { CLAIMS, propertyOf, readAttributes, TEXTS } from './properties.ts';
import { Records } from './records.ts';

export interface ListOptions {
  hasSequence: boolean;
  takesAminoAcids: boolean;
}

const SURVEYED_LINES = 200;
const CHAIN_KEY = /\b(fold|seq|sequence|moves|conformation)=\w/i;

/** What a file's first lines say of all. */
function habitsOf(text: string): { isLabelled: boolean; isLog: boolean; hasLetters: boolean } {
  const lines: Field[] = [];
  for (const line of linesOf(text)) if (!isComment(line.text) && lines.push(line) === SURVEYED_LINES) break;
  const records = lines
    .filter((line) => /[HPBW01]/i.test(line.text))
    .map((line) => tokensOf(line))
    .filter(isRecord);
  const labelled = records.filter(
    ([first, ...rest]) =>
      !/^[HP01([]+$|^[HP(].*[\d)].*[HP]/i.test(first.text) &&
      (first.text.length <= 4 || first.kind === 'word') &&
      rest.some(({ kind, text }) => kind === 'beads' || /^[01]+$/.test(text)) &&
      first.kind !== 'beads',
  );
  return {
    isLabelled: labelled.length > 0 && 2 * labelled.length >= records.length,
    isLog: lines.some((line) => ['sequence', 'fold'].includes(pairIn(line)?.property ?? '')),
    hasLetters: lines.some((line) => /\b[HP]{4,}\b/i.test(line.text)),
  };
}

/** "4:HPPH", "E:-9" and "− 9" become "4, HPPH", "E=-9" and "-9" in effect, with no character moved. */
function tidied({ text, offset }: Field): Field {
  if (!/[:\-−–({[]/.test(text)) return { text, offset };
  const parted = withoutTypeNames(text)
    .replace(/\b([a-z]{1,12}):(?=\S)/gi, (whole, key: string) => (propertyOf(key) ? `${key}=` : whole))
    .replace(/^([\w.-]{1,40}):(?![+\-−]?\d{1,4}$)/, '$1,')
    .replace(/\[((?: ?[HP]{3,} ?,)+ ?[HP]{3,} ?)\]/i, ' $1 ');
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

const neither = ({ text, offset }: Field): Misread =>
  new Misread(`${excerpt(text)} is neither a sequence nor a fold.`, offset);

class ListReader {
  readonly drafts: Draft[] = [];
  readonly remarks: Remark[] = [];
  /** Lines with no trace of a chain: faulty if a record follows, and otherwise footnotes. */
  readonly doubtful: Field[] = [];
  readonly records = new Records(this.drafts, this.remarks);
  readonly habits: ReturnType<typeof habitsOf>;
  /** Whether any line has held a record, sound or not. */
  isBegun = false;
  /** A key with no value. It names the record below it, if that starts with the key of a sequence. */
  #label?: Field;
  readonly #text: string;
  readonly #options: ListOptions;
  readonly #context: LineContext;

  constructor(text: string, options: ListOptions) {
    this.#text = text;
    this.#options = options;
    this.habits = habitsOf(text);
    this.#context = { hasSequence: options.hasSequence, isLabelled: this.habits.isLabelled, remarks: this.remarks };
  }

  dropLabel(): void {
    if (this.#label) this.remarks.push(asideRemark(this.#label));
    this.#label = undefined;
  }

  #fitsHeading({ text }: Field): boolean {
    const sequence = this.records.heading?.sequence;
    return sequence !== undefined && [1, 2].includes(beadsIn(sequence) - text.length);
  }

  /** Whether the pair was dealt with. If not, its key is the name of a record. */
  #readPair({ key, property, value, isListItem }: Pair, line: Field): boolean {
    if (isListItem) this.records.close(true);
    const isName = !property && ((/^[HP]{4}/.test(value.text) && !isPlural(key)) || CHAIN_KEY.test(value.text));
    if (isName) return false;
    const tokens = tokensOf(tidied(value), this.#options.takesAminoAcids);
    const holdsRecord = isRecord(tokens) && !isAside(value.text, tokens, false);
    const isChain = property === 'sequence' || property === 'fold';
    if (property === 'sequence' && this.#label) {
      this.records.close();
      this.records.set('name', { ...this.#label, text: this.#label.text.replace(/["':=]/g, '') }, this.#label);
      this.#label = undefined;
    }
    this.dropLabel();
    if (tokens.length === 0) {
      if (!isChain && !isPlural(key)) this.#label = line;
    } else if (isChain || (isPlural(key) && holdsRecord)) {
      this.isBegun = true;
      const context = { ...this.#context, isLabelled: false, hasSequence: property === 'fold' };
      const isOneWord = isChain && tokens.length === 1 && tokens[0].kind !== 'coordinate';
      const drafts = isOneWord ? [] : draftsOfLine(tidied(value), tokens, context);
      if (drafts.length === 0) drafts.push({ offset: line.offset, [property ?? 'sequence']: value });
      for (const draft of drafts) this.records.add(draft, true);
    } else if (
      property &&
      CLAIMS.includes(property) &&
      tokens[0].kind === 'number' &&
      tokens.slice(1).every(({ kind }) => kind === 'word')
    ) {
      this.records.set(property, tokens[0], line);
      if (tokens.length > 1) this.remarks.push(leftOutRemark(spanField(value, tokens, [1, tokens.length])));
    } else if (property && TEXTS.includes(property)) {
      if (property === 'name' && /[HP]{5}/i.test(value.text) && !(this.habits.isLog && tokens.length === 1))
        return false;
      this.records.set(property, value, line, followsBlankLine(this.#text, line.offset));
    } else {
      const isCount =
        /^[\d.,:\s]+\w{0,8}$/.test(value.text) && (this.habits.hasLetters || !/^[01\s,]+$/.test(value.text));
      const isFold = tokens.length === 1 && /^(2[0-4]+|[FBLRUDNSEW]+)$/i.test(value.text) && this.#fitsHeading(value);
      const isLong =
        /\d{12}|(\d[, ]+){5}/.test(value.text) || (this.#options.hasSequence && /^2[0-4]+$/.test(value.text));
      if (isFold || isLong || (holdsRecord && !isCount) || /[HP]{4}|[01]{8}\D/i.test(line.text)) return false;
      if (!this.habits.isLog && /^[A-Z]{3,}$/.test(value.text)) return false;
      this.remarks.push(asideRemark(line));
    }
    return true;
  }

  /** A log has drawings and sums, in which only an unbroken chain counts. */
  #isText(line: Field, tokens: readonly Token[]): boolean {
    if (CHAIN_KEY.test(line.text)) return false;
    if (tokens.every(({ kind }) => kind !== 'word') && !this.habits.isLog) return !this.isBegun && !isRecord(tokens);
    if (tokens.length === 1 && /^\w+$/.test(line.text) && tokens[0].kind !== 'word' && this.#fitsHeading(line))
      return false;
    const isCount = tokens.length === 2 && /^\p{L}+\s+\d{1,7}$/u.test(line.text) && tokens[0].kind !== 'beads';
    if (this.habits.isLog && isCount && !this.#fitsHeading(tokens[1])) return true;
    if (this.habits.isLog && !tokens.some(({ kind, text }) => kind !== 'word' && /\w{5}/.test(text))) {
      return !/^[^a-z]*\d[\s,]+-?\d[^a-z]*$/i.test(line.text) || !isRecord(tokens);
    }
    if (!this.isBegun && !isRecord(tokens)) return true;
    return isAside(line.text, tokens, this.habits.isLog || followsBlankLine(this.#text, line.offset));
  }

  read(statement: Statement): void {
    if (isComment(statement.text)) return void readAttributes(this.records.common, statement);
    if (/^(-{3,}|={3,}|\.{3})$/.test(statement.text)) return this.records.close();
    if (statement.isGuessed) {
      this.remarks.push({ offset: statement.offset, text: 'The indented lines below were read as one sequence.' });
    }
    const [written, note] = withoutComment(statement);
    const pair = pairIn(written);
    if (pair && this.#readPair(pair, written)) return;
    this.dropLabel();
    // The header of a table with one column.
    if (/^(sequence|seq|chain|fold)s?$/i.test(written.text)) return;
    const line = tidied(written);
    const tokens = tokensOf(line, this.#options.takesAminoAcids);
    if (tokens.length === 0) return;
    if (this.#isText(line, tokens)) return void this.remarks.push((this.isBegun ? asideRemark : titleRemark)(written));
    const wasBegun = this.isBegun;
    this.isBegun = true;
    const drafts = draftsOfLine(line, tokens, this.#context);
    if (drafts.length === 0 && !wasBegun) {
      this.isBegun = false;
      return void this.remarks.push(titleRemark(written));
    }
    if (drafts.length === 0 && mayBeFootnote(line.text, tokens)) return void this.doubtful.push(written);
    if (drafts.length === 0) throw neither(written);
    for (const draft of drafts) this.records.add(note ? { ...draft, note } : draft);
  }
}

export function listLayout(text: string, options: ListOptions, faults: Misread[]): Layout {
  const reader = new ListReader(text, options);
  const { drafts, remarks, records, habits } = reader;
  for (const statement of statementsOf(text)) {
    unlessFaulty(faults, () => reader.read(statement));
    if (!reader.isBegun && !habits.isLog && remarks.length > LIMITS.maxTitleLines) break;
  }
  reader.dropLabel();
  for (const line of reader.doubtful) {
    if (line.offset < (drafts.at(-1)?.offset ?? Infinity)) faults.push(neither(line));
    else remarks.push(asideRemark(line));
  }
  records.close();
  const lattice = /^lattice[ \t]*[:=]/im.exec(text);
  if (lattice && drafts.some((draft) => draft.lattice) && drafts.some((draft) => !draft.lattice)) {
    remarks.push({
      offset: lattice.index,
      text: 'This lattice was taken for only some records. Put it first if it holds for all.',
    });
  }
  const how = habits.isLog ? 'lines of keys and values' : 'a list with one item a line';
  return { how, drafts, remarks: [...remarks, ...wrappingRemarks(drafts)] };
}
