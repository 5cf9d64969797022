// Walks a table's rows, whatever its columns stand for.
import { Misread } from '../reading.ts';
import { asideRemark, followsBlankLine, isAside, isSummary, leftOutRemark, mayBeFootnote } from './asides.ts';
import { forEachRow, SEPARATORS } from './cells.ts';
import { excerpt, isComment, linesOf, titlesAbove, type Field, type Remark } from './draft.ts';
import { tokensOf } from './line-tokens.ts';
import type { Header } from './table-header.ts';

interface RowVisitor<Column> {
  /** The column that tells a row from a comment or a repeated header. */
  keyColumn: number;
  /** Whether a row is surely no heading, total or footnote. */
  isRecord(key: string, cells: readonly Field[]): boolean;
  /** `cell` gives a column's cell, which is empty if the row ends early. */
  row(cell: (column: Column) => Field | undefined, offset: number): void;
  /** Takes a row's fault, which otherwise ends the reading. */
  fault?(fault: Misread): void;
  comment(line: Field): void;
  repeatedHeader?(): void;
}

/** A heading or a subtotal, wherever it stands. Words from several cells make no sentence. */
function isAsideRow(text: string, cells: readonly Field[]): boolean {
  const filled = cells.map((cell) => cell.text.trim()).filter(Boolean);
  const row = { text: filled.join(' '), offset: cells[0].offset };
  return (
    (filled.length === 1 || isSummary(row.text)) && isAside(row.text, tokensOf(row), followsBlankLine(text, row.offset))
  );
}

export function visitRows<Column>(
  text: string,
  header: Header<Column>,
  remarks: Remark[],
  visitor: RowVisitor<Column>,
): void {
  const { offset, separator, names, columns } = header;
  for (const line of linesOf(text.slice(0, offset))) if (isComment(line.text)) visitor.comment(line);
  const body = text.indexOf('\n', offset) + 1 || text.length;
  const { keyColumn } = visitor;
  const used = new Set(columns.values());
  const sourceOf = (cells: readonly Field[]): Field => {
    const [{ offset: start }, last] = [cells[0], cells[cells.length - 1]];
    return { text: text.slice(start, last.offset + last.text.length), offset: start };
  };

  function visit(cells: readonly Field[]): void {
    // A column of row numbers often has no name.
    const unnamed = cells.find((cell, at) => at > 0 && names[at] === '' && cell.text.trim() && !used.has(at));
    if (unnamed) remarks.push(leftOutRemark(unnamed));
    const extra = cells.slice(names.length).find((cell) => cell.text.trim());
    if (extra) {
      const fault = new Misread(`This row has more cells than the header, which has ${names.length}.`, extra.offset);
      if (!visitor.fault) throw fault;
      return visitor.fault(fault);
    }
    const last = cells[cells.length - 1];
    const cell = (name: Column): Field | undefined => {
      const column = columns.get(name);
      return column === undefined ? undefined : (cells[column] ?? { text: '', offset: last.offset + last.text.length });
    };
    visitor.row(cell, cells[0].offset);
  }

  /** Rows with no trace of a chain: faulty if a record follows, and otherwise footnotes. Null before the first record. */
  let doubtful = null as (readonly Field[])[] | null;
  forEachRow(text, body, separator, (cells) => {
    const row = sourceOf(cells);
    const key = cells.at(keyColumn)?.text.trim();
    if (key === names[keyColumn]) return visitor.repeatedHeader?.();
    if (isComment(row.text) && (keyColumn === 0 || !/^[\s\dHP()-]+$/i.test(key ?? ''))) return visitor.comment(row);
    const isRecord = visitor.isRecord(key ?? '', cells);
    if (!isRecord && isAsideRow(text, cells)) return void remarks.push(asideRemark(row));
    if (!isRecord && doubtful && mayBeFootnote(row.text, tokensOf(row))) return void doubtful.push(cells);
    doubtful?.forEach(visit);
    if (doubtful?.length !== 0) doubtful = [];
    visit(cells);
  });
  for (const cells of doubtful ?? []) remarks.push(asideRemark(sourceOf(cells)));
}

/** Columns of our own exports that say nothing that is not worked out again. */
const WORKED_OUT_AGAIN = ['standing', 'lower_bound'];

/** How a table is parted and which columns are used, with its titles. A column that is named twice is a fault. */
export function describeTable<Column>(
  text: string,
  { offset, separator, names, columns }: Header<Column>,
): { how: string; titles: Remark[]; unused: Remark[] } {
  const twice = [...columns.values()].find((column) => names.lastIndexOf(names[column]) !== column);
  if (twice !== undefined) throw new Misread(`The header has two columns named "${names[twice]}".`, offset);
  const used = new Set(columns.values());
  const ignored = names.filter((name, column) => name && !used.has(column) && !WORKED_OUT_AGAIN.includes(name));
  const how =
    `a table parted by ${SEPARATORS[separator]}, with the columns ${names.filter((_, column) => used.has(column)).join(', ')}` +
    (ignored.length > 0 ? ` (${ignored.join(', ')} not used)` : '');
  const titles = titlesAbove(text.slice(0, offset).replace(/^\\/gm, '%'), offset);
  const listed = ignored.map(excerpt).join(', ');
  const unused = ignored.length > 1 ? `The columns ${listed} were not used.` : `The column ${listed} was not used.`;
  return { how, titles, unused: ignored.length > 0 ? [{ offset, text: unused }] : [] };
}
