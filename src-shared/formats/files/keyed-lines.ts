// Lines of a key and a value, as in logs, YAML and settings, and values that run over several lines.
import { isEvenlyGrouped } from '../blocks.ts';
import { LIMITS } from '../../limits.ts';
import { linesOf, type Field } from './draft.ts';
import { propertyOf, type Property } from './properties.ts';

export interface Pair {
  key: string;
  property?: Property;
  value: Field;
  /** Whether a dash starts it, as it does an item of a list in YAML. */
  isListItem: boolean;
}

/** An arrow, a bullet, a time or a log's level. */
const LEAD = String.raw`(?:(?:[-=>*•|]{1,8}(?![-=>*•|])|\[[^\]]{1,40}\]|\d[\d/-]{7,9}T?|\d\d:[\d:.,]{2,12}|(?:INFO|DEBUG|WARNING)(?::root)?:?) {0,8}){0,6}`;
const PAIR = new RegExp(String.raw`^(${LEAD})["']?(\p{L}[\p{L}\d _()*/.#-]{0,60}?)["']?[ \t.]{0,40}[:=](?!//)\s*`, 'u');

/** Without a colon, only these keys are known for keys. */
const BARE_PAIR =
  /^()(energy|score|E|length|contacts|weight)[\s,;]+(?=[-−–]?\d{1,4}[\s,;]*$)|^()(sequence|fold|moves|conformation|lattice)[\s,;]+(?=\w{3,}$)/i;

export function pairIn({ text, offset }: Field): Pair | null {
  const match = /[:=]/.test(text) ? PAIR.exec(text) : BARE_PAIR.exec(text);
  if (!match) return null;
  const [{ length }, lead = '', key = match[4]] = match;
  // "HPPH E=-1" and "rul:-1" start with a chain.
  if (/(^| )([HP]{4,}|[01]{5,})\b/i.test(key) && !/^[HP]{4}/i.test(text.slice(length))) return null;
  if (/^[FBLRUDNSEW]{3,}$/i.test(key) && /^:-?\d+$/.test(text.slice(length - 1)) && !propertyOf(key)) return null;
  const value = { text: text.slice(length), offset: offset + length };
  const quoted = /^(["'])([^"']*)\1,?$/.exec(value.text);
  const bare = quoted ? { text: quoted[2], offset: value.offset + 1 } : value;
  const isChain = /^(protein|peptide|input)$/i.test(key) && /^[HP]{4,}\b/i.test(bare.text);
  return { key, property: isChain ? 'sequence' : propertyOf(key), value: bare, isListItem: lead.startsWith('- ') };
}

/** A key such as "chains" heads several sequences, and names none. */
export function isPlural(key: string): boolean {
  return /(seq(uence)?s|chains|proteins|instances|benchmarks|strings|folds|list|data|inputs)$/i.test(key);
}

const COMMENT_AT_END = /\s(#|\/\/|%)(\s.*|[a-z].*)?$/i;

/** The line without a comment at its end, and that comment. */
export function withoutComment({ text, offset }: Field): [line: Field, comment: string] {
  const match = COMMENT_AT_END.exec(text);
  return [{ text: match ? text.slice(0, match.index).trimEnd() : text, offset }, match?.[2]?.trim() ?? ''];
}

const BLOCK_MARK = /^[>|][+-]?$/;
const ONLY_NUMBERS = /^[-+\d\s.,;()[\]]+$/;
const SITE = /^[[(]*\s*-?[\d.]+([\s,;]+-?[\d.]+){1,2}\s*[\])]*,?$/;

export interface Statement extends Field {
  /** Whether only the indentation says that its lines are one chain. */
  isGuessed?: boolean;
}

const bracketsOpened = (text: string): number => text.split('[').length - text.split(']').length;

/** A line, with those below it that carry on its value, given as one line. No character moves. */
function statementAt(text: string, line: Field): Statement {
  const indentOf = ({ offset }: Field): number => offset - text.lastIndexOf('\n', offset) - 1;
  let end = line.offset + line.text.length;
  const below = (carriesOn: (next: Field, soFar: string) => boolean): Field[] => {
    const lines: Field[] = [];
    for (const next of linesOf(text, end)) {
      if (end - line.offset > LIMITS.maxChainText || !carriesOn(next, text.slice(line.offset, end))) break;
      lines.push(next);
      end = next.offset + next.text.length;
    }
    return lines;
  };
  const whole = (): string => text.slice(line.offset, end);
  if (line.text.endsWith('\\')) {
    below((_, soFar) => soFar.endsWith('\\'));
    return { text: whole().replaceAll('\\', ' '), offset: line.offset };
  }
  let open = bracketsOpened(line.text);
  if (open > 0) {
    below((next) => {
      const carriesOn = open > 0 && ONLY_NUMBERS.test(next.text.replace(/dtype=\w+/, ''));
      open += bracketsOpened(next.text);
      return carriesOn;
    });
    return { text: whole(), offset: line.offset };
  }
  if (SITE.test(line.text) && !/[01]{4}/.test(line.text)) {
    below((next) => SITE.test(next.text));
    return { text: whole(), offset: line.offset };
  }
  const pair = /[>|]/.test(line.text) || /^\s{2}/.test(text.slice(end, end + 2)) ? pairIn(line) : null;
  if (!pair) return line;
  const isMarked = BLOCK_MARK.test(pair.value.text);
  const isChain = pair.property === 'sequence' || pair.property === 'fold';
  const keyOnly = { text: line.text.slice(0, pair.value.offset - line.offset), offset: line.offset };
  if (isPlural(pair.key)) return isMarked ? keyOnly : line;
  const indent = indentOf(line) + (pair.isListItem ? 2 : 0);
  const lines = below((next) => indentOf(next) > indent && (isMarked || /^[a-z\d][a-z\d ]*["']?$/i.test(next.text)));
  if (lines.length === 0) return line;
  const pieces = pair.value.text && !isMarked ? [pair.value, ...lines] : lines;
  const isEven = isEvenlyGrouped(pieces.map((piece) => piece.text.length));
  const isBeads = pieces.every((piece) => /^["']?([HP ]+|[01 ]+)["']?$/i.test(piece.text));
  if (!isMarked && !(isBeads && (isChain || isEven))) return line;
  const head = isMarked ? keyOnly.text.padEnd(line.text.length) : line.text;
  const isGuessed = pieces.length > 1 && (isMarked ? pair.value.text[0] === '|' && isBeads && !isEven : !isChain);
  return { text: head + whole().slice(head.length), offset: line.offset, isGuessed };
}

/** The lines that are not blank, of which those that make up one value come as one. */
export function* statementsOf(text: string): Generator<Statement> {
  let end = 0;
  for (const line of linesOf(text)) {
    if (line.offset < end) continue;
    const statement = /[:=[\\]|^[(\d-][^a-z]*$/i.test(line.text) ? statementAt(text, line) : line;
    end = statement.offset + statement.text.length;
    yield statement;
  }
}
