// A table with a header, whose columns may come in any order.
import { Misread } from '../reading.ts';
import { asideRemark, followsBlankLine, isAside, isSummary, leftOutRemark, mayBeFootnote } from './asides.ts';
import { BeadRows } from './bead-layouts.ts';
import { forEachRow, SEPARATORS } from './cells.ts';
import {
  addDraft,
  excerpt,
  isComment,
  linesOf,
  titlesAbove,
  unlessFaulty,
  type Draft,
  type Field,
  type Layout,
  type Remark,
} from './draft.ts';
import { tokensOf } from './line-tokens.ts';
import { readAttributes, setProperty, type Property } from './properties.ts';
import { findHeader, hasBeadRows, type Header } from './table-header.ts';

interface RowVisitor {
  /** `cell` gives a property's cell, which is empty if the row ends early. */
  row(cell: (property: Property) => Field | undefined, offset: number): void;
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

function visitRows(text: string, header: Header, remarks: Remark[], visitor: RowVisitor): void {
  const { offset, separator, names, columns } = header;
  for (const line of linesOf(text.slice(0, offset))) if (isComment(line.text)) visitor.comment(line);
  const body = text.indexOf('\n', offset) + 1 || text.length;
  const keyColumn = columns.get('x') ?? columns.get('sequence') ?? columns.get('fold') ?? 0;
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
    const cell = (property: Property): Field | undefined => {
      const column = columns.get(property);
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
    const isRecord = hasBeadRows(header) ? /^\W*\d/.test(key ?? '') : /^([HP]+|[\w()]{12,})$/i.test(key ?? '');
    if (!isRecord && isAsideRow(text, cells)) return void remarks.push(asideRemark(row));
    if (!isRecord && doubtful && mayBeFootnote(row.text, tokensOf(row))) return void doubtful.push(cells);
    doubtful?.forEach(visit);
    if (doubtful?.length !== 0) doubtful = [];
    visit(cells);
  });
  for (const cells of doubtful ?? []) remarks.push(asideRemark(sourceOf(cells)));
}

function beadDrafts(text: string, header: Header, remarks: Remark[]): Draft[] {
  const chains = new BeadRows();
  visitRows(text, header, remarks, {
    row(cell, offset) {
      const axes = [cell('x'), cell('y'), cell('z')].filter((axis) => axis !== undefined);
      const bead = cell('bead') ?? cell('sequence');
      // A column named "bead" may only number them.
      const letter = bead && /^\s*\d+\s*$/.test(bead.text) ? undefined : bead;
      chains.add(axes.length > 1 ? { offset, bead: letter, axes } : { offset, bead, move: cell('fold') });
    },
    comment: (line) => chains.comment(line),
    repeatedHeader: () => chains.endChain(),
  });
  chains.endChain();
  return chains.drafts;
}

function recordDrafts(text: string, header: Header, remarks: Remark[], faults: Misread[]): Draft[] {
  const drafts: Draft[] = [];
  const common: Draft = { offset: 0 };
  visitRows(text, header, remarks, {
    row(cell, offset) {
      const draft: Draft = { offset, lattice: common.lattice, foldFormat: common.foldFormat };
      const isSound = unlessFaulty(faults, () => {
        for (const property of header.columns.keys()) setProperty(draft, property, cell(property) as Field);
        if (draft.sequence || draft.fold) return true;
        const key = cell('sequence') ?? cell('fold');
        throw new Misread('This row has neither a sequence nor a fold.', key?.offset ?? offset);
      });
      if (isSound) addDraft(drafts, draft);
    },
    fault: (fault) => faults.push(fault),
    comment: (line) => readAttributes(common, line),
  });
  return drafts;
}

export function tableLayout(text: string, faults: Misread[]): Layout | null {
  const header = findHeader(text);
  if (!header) return null;
  const { offset, separator, names, columns } = header;
  const twice = [...columns.values()].find((column) => names.lastIndexOf(names[column]) !== column);
  if (twice !== undefined) throw new Misread(`The header has two columns named "${names[twice]}".`, offset);
  const used = new Set(columns.values());
  const ignored = names.filter((name, column) => name && !used.has(column));
  const how =
    `a table parted by ${SEPARATORS[separator]}, with the columns ${names.filter((_, column) => used.has(column)).join(', ')}` +
    (ignored.length > 0 ? ` (${ignored.join(', ')} not used)` : '');
  const remarks = titlesAbove(text.slice(0, offset).replace(/^\\/gm, '%'), offset);
  if (hasBeadRows(header)) return { how, drafts: beadDrafts(text, header, remarks), remarks };
  if (ignored.length > 0) {
    const listed = ignored.map(excerpt).join(', ');
    remarks.push({
      offset,
      text: ignored.length > 1 ? `The columns ${listed} were not used.` : `The column ${listed} was not used.`,
    });
  }
  return { how, drafts: recordDrafts(text, header, remarks, faults), remarks };
}
