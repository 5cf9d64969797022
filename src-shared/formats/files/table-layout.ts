// A table with a header, whose columns may come in any order.
import { LIMITS } from '../../limits.ts';
import { caught, Misread } from '../reading.ts';
import { BeadRows } from './bead-layouts.ts';
import { forEachRow, SEPARATORS, type Separator } from './cells.ts';
import {
  addDraft,
  isComment,
  linesOf,
  titlesAbove,
  unlessFaulty,
  type Draft,
  type Field,
  type Layout,
} from './draft.ts';
import { holdsChain } from './line-tokens.ts';
import { propertiesOf, readAttributes, setProperty, type Property } from './properties.ts';

interface Header {
  offset: number;
  separator: Separator;
  names: string[];
  columns: Map<Property, number>;
}

const hasBeadRows = ({ columns }: Header): boolean =>
  (columns.has('x') && columns.has('y')) || (columns.has('bead') && columns.has('fold') && !columns.has('sequence'));

function headersOn(text: string, line: Field): Header[] {
  // A table may start with an empty cell, whose tab was trimmed.
  const offset = text.lastIndexOf('\n', line.offset) + 1;
  const whole = text.slice(offset, line.offset + line.text.length);
  return (Object.keys(SEPARATORS) as Separator[]).flatMap((separator) => {
    let names: string[] = [];
    caught(() =>
      forEachRow(
        separator === ' ' ? whole.replace(/^#/, '') : whole,
        0,
        separator,
        (cells) => (names = cells.map((cell) => cell.text.trim())),
      ),
    );
    const header = { offset, separator, names, columns: propertiesOf(names) };
    const { columns } = header;
    // "Sequence list" is a title.
    const isPlausible = separator === ' ' ? columns.size >= Math.max(2, names.length - 1) : names.length > 1;
    return isPlausible && (columns.has('sequence') || columns.has('fold') || hasBeadRows(header)) ? [header] : [];
  });
}

/** The line that names the most properties, above the first that holds a chain. */
function findHeader(text: string): Header | undefined {
  let best: Header | undefined;
  let seen = 0;
  for (const line of linesOf(text)) {
    const headers = headersOn(text, line);
    if (++seen > LIMITS.maxTitleLines || (headers.length === 0 && (best || holdsChain(line)) && !isComment(line.text)))
      break;
    for (const header of headers) if (header.columns.size > (best?.columns.size ?? 0)) best = header;
  }
  return best;
}

interface RowVisitor {
  /** `cell` gives a property's cell, which is empty if the row ends early. */
  row(cell: (property: Property) => Field | undefined, offset: number): void;
  /** Takes a row's fault, which otherwise ends the reading. */
  fault?(fault: Misread): void;
  comment(line: Field): void;
  repeatedHeader?(): void;
}

function visitRows(text: string, header: Header, visitor: RowVisitor): void {
  const { offset, separator, names, columns } = header;
  for (const line of linesOf(text.slice(0, offset))) if (isComment(line.text)) visitor.comment(line);
  const body = text.indexOf('\n', offset) + 1 || text.length;
  const keyColumn = columns.get('x') ?? columns.get('sequence') ?? columns.get('fold') ?? 0;
  forEachRow(text, body, separator, (cells) => {
    const [first, last] = [cells[0], cells[cells.length - 1]];
    const end = last.offset + last.text.length;
    const key = cells.at(keyColumn);
    if (key?.text.trim() === names[keyColumn]) return visitor.repeatedHeader?.();
    if (isComment(text.slice(first.offset, end)) && (keyColumn === 0 || !key || !/^[\s\dHP()-]+$/i.test(key.text))) {
      return visitor.comment({ text: text.slice(first.offset, end), offset: first.offset });
    }
    const extra = cells.slice(names.length).find((cell) => cell.text.trim());
    if (extra) {
      const fault = new Misread(`This row has more cells than the header, which has ${names.length}.`, extra.offset);
      if (!visitor.fault) throw fault;
      return visitor.fault(fault);
    }
    const cell = (property: Property): Field | undefined => {
      const column = columns.get(property);
      return column === undefined ? undefined : (cells[column] ?? { text: '', offset: end });
    };
    visitor.row(cell, first.offset);
  });
}

function beadDrafts(text: string, header: Header): Draft[] {
  const chains = new BeadRows();
  visitRows(text, header, {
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

function recordDrafts(text: string, header: Header, faults: Misread[]): Draft[] {
  const drafts: Draft[] = [];
  const common: Draft = { offset: 0 };
  visitRows(text, header, {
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
  const drafts = hasBeadRows(header) ? beadDrafts(text, header) : recordDrafts(text, header, faults);
  const remarks = titlesAbove(text.slice(0, offset).replace(/^\\/gm, '%'), offset);
  return { how, drafts, remarks };
}
