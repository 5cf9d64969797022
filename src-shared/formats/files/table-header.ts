// Finds a table's header, and what its columns hold: by their names, or else by the rows below.
import { LIMITS } from '../../limits.ts';
import { caught } from '../reading.ts';
import { forEachRow, SEPARATORS, type Separator } from './cells.ts';
import { isComment, linesOf, type Field } from './draft.ts';
import { holdsChain, isRecord, tokensOf } from './line-tokens.ts';
import { propertiesOf, type Property } from './properties.ts';

export interface Header<Column = Property> {
  offset: number;
  separator: Separator;
  names: string[];
  columns: Map<Column, number>;
}

const SAMPLED_ROWS = 8;
const LIKE_AN_ENERGY =
  /^(best|min|minimum|opt|optimal|lowest|energie|énergie|energía|energia|mfe|dg|fitness|stability)$/i;

export const hasBeadRows = ({ columns }: Header): boolean =>
  (columns.has('x') && columns.has('y')) || (columns.has('bead') && columns.has('fold') && !columns.has('sequence'));

function wholeLine(text: string, { offset }: Field): Field {
  // A table may start or end with an empty cell, whose tab was trimmed.
  const [start, end] = [text.lastIndexOf('\n', offset) + 1, text.indexOf('\n', offset)];
  return { text: text.slice(start, end < 0 ? undefined : end), offset: start };
}

function cellsOf(line: string, separator: Separator): string[] {
  let names: string[] = [];
  caught(() => forEachRow(line, 0, separator, (cells) => (names = cells.map((cell) => cell.text.trim()))));
  return names;
}

/** The ways in which a line parts into names. */
export function candidatesOn(text: string, line: Field): Header[] {
  const { text: whole, offset } = wholeLine(text, line);
  return (Object.keys(SEPARATORS) as Separator[]).flatMap((separator) => {
    const names = cellsOf(separator === ' ' ? whole.replace(/^#/, '') : whole, separator);
    // "Sequence length: 20" is a key and its value.
    const isPair =
      (separator === ' ' || names.filter(Boolean).length < 2) && /[:=]\s*\S/.test(whole.replace(/^#[^:]*:/, ''));
    const holdsData = names.some((name) => /^[HP]{5,}$/i.test(name));
    return names.length > 1 && !isPair && !holdsData ? { offset, separator, names, columns: propertiesOf(names) } : [];
  });
}

function isNamed(header: Header): boolean {
  const { separator, names, columns } = header;
  // "Sequence list" is a title.
  const isPlausible = separator !== ' ' || columns.size >= Math.max(2, names.length - 1);
  return isPlausible && (columns.has('sequence') || columns.has('fold') || hasBeadRows(header));
}

function rowsBelow(text: string, { offset, separator, names }: Header): string[][] {
  const rows: string[][] = [];
  for (const line of linesOf(text, text.indexOf('\n', offset) + 1 || text.length)) {
    const cells = isComment(line.text) ? [] : cellsOf(wholeLine(text, line).text, separator);
    if (cells.length > 0 && rows.push(cells) === SAMPLED_ROWS) break;
  }
  return rows.filter((cells) => (separator === ' ' ? cells.length === names.length : cells.length > 1));
}

const isBeads = (text: string): boolean => {
  const tokens = tokensOf({ text, offset: 0 });
  return (
    text.length >= 4 && tokens.every(({ kind }) => kind === 'beads' || kind === 'bits') && !/^[HP]+\d+$/i.test(text)
  );
};

/** Gives columns with unknown names the properties that their cells plainly have. */
function withInferredColumns(text: string, header: Header): Header {
  const rows = rowsBelow(text, header);
  const columns = new Map(header.columns);
  const mostly = (column: number, fits: (cell: string, row: string[]) => boolean): boolean =>
    2 * rows.filter((row) => fits(row[column] ?? '', row)).length > rows.filter((row) => row[column]).length;
  const infer = (property: Property, fits: (cell: string, row: string[], name: string) => boolean): void => {
    const taken = [...columns.values()];
    const column = header.names.findIndex(
      (name, at) => !taken.includes(at) && mostly(at, (cell, row) => fits(cell, row, name)),
    );
    if (column >= 0 && !columns.has(property)) columns.set(property, column);
  };
  // "Chain" and "Protein" head sequences in one table, and names in another.
  for (const property of ['sequence', 'name'] as const) {
    const column = columns.get(property);
    const isLoose = column !== undefined && /^(chain|protein|peptide|string)s?$/i.test(header.names[column]);
    const holdsChains = isLoose && rows.some(({ [column]: cell = '' }) => isBeads(cell) || /^[A-Z]{12,}$/.test(cell));
    if (isLoose && holdsChains !== (property === 'sequence')) columns.delete(property);
  }
  infer('sequence', (cell) => isBeads(cell) && /[a-z]|\d{8}/i.test(cell) && !/^10+$/.test(cell));
  const sequence = columns.get('sequence');
  if (sequence === undefined) return { ...header, columns };
  infer(
    'fold',
    (cell, row) =>
      /^(2[0-4]+|[FBLRUDNSEW]+)$/i.test(cell) &&
      cell.length > 2 &&
      [1, 2].includes(row[sequence]?.length - cell.length),
  );
  infer('energy', (cell, _, name) => LIKE_AN_ENERGY.test(name) && /^([-−–]\d+([.,]0+)?\*?|0)$/.test(cell));
  if (!header.columns.has('sequence')) infer('name', (cell, row) => row.indexOf(cell) < sequence && cell !== '');
  return { ...header, columns };
}

/** A line of words, in as many cells as the rows below it, of which one column holds sequences. */
function unnamedHeader(text: string, line: Field): Header | undefined {
  if (isComment(line.text) || isRecord(tokensOf(line))) return undefined;
  return candidatesOn(text, line)
    .filter(({ names }) => names.filter(Boolean).length > 1 && names.every((name) => !name || /\p{L}|#/u.test(name)))
    .filter((header) => header.separator !== ' ' || header.columns.size > 0)
    .filter((header) => rowsBelow(text, header).at(0)?.length === header.names.length)
    .map((header) => withInferredColumns(text, header))
    .find(({ columns }) => columns.has('sequence'));
}

/** The line that names the most properties, above the first that holds a chain. */
export function findHeader(text: string): Header | undefined {
  let [best, lastText]: [Header?, Field?] = [];
  let seen = 0;
  for (const line of linesOf(text)) {
    const headers = candidatesOn(text, line).filter(isNamed);
    if (++seen > LIMITS.maxTitleLines) break;
    if (headers.length === 0 && !isComment(line.text) && (best || holdsChain(line) || /\b[HP]{8}/.test(line.text)))
      break;
    if (/\p{L}/u.test(line.text)) lastText = line;
    for (const header of headers) if (header.columns.size > (best?.columns.size ?? 0)) best = header;
  }
  if (!best) return lastText && unnamedHeader(text, lastText);
  const header = hasBeadRows(best) ? best : withInferredColumns(text, best);
  // A title may name columns by chance, and a name of two words leaves the columns in doubt.
  const isTitle = header.separator === ' ' && !hasBeadRows(header) && rowsBelow(text, header).length === 0;
  return isNamed(header) && !isTitle ? header : undefined;
}
