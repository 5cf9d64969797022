// Splits text into rows of cells, each with its place.
import Papa from 'papaparse';
import { Misread } from '../reading.ts';
import { unguarded } from '../tables.ts';
import { linesOf, matchesIn, type Field } from './draft.ts';

/** Where several fit a header equally well, the first counts. */
export const SEPARATORS = {
  '\t': 'tabs',
  ';': 'semicolons',
  ',': 'commas',
  '|': 'bars',
  '&': 'ampersands',
  ' ': 'spaces',
};
export type Separator = keyof typeof SEPARATORS;

/** Takes off what keeps a cell as text in a spreadsheet: an apostrophe, or ="…". */
function bareCell({ text, offset }: Field): Field {
  const wrapped = /^(?:=| +)"([^"]*)" *$/.exec(text);
  if (wrapped) return { text: wrapped[1], offset: offset + text.indexOf('"') + 1 };
  const bare = unguarded(text);
  return { text: bare, offset: offset + text.length - bare.length };
}

function forEachCsvRow(text: string, from: number, delimiter: Separator, visit: (cells: Field[]) => void): void {
  let start = from;
  Papa.parse<string[]>(text.slice(from), {
    delimiter,
    newline: '\n',
    // Its fast mode would split the whole text into lines first.
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length > 0) throw new Misread('A quoted cell in this row is not closed properly.', start);
      let at = start;
      const cells = data.map((cell) => {
        const quoted = text[at] === '"';
        const field = bareCell({ text: cell, offset: quoted ? at + 1 : at });
        at += cell.length + 1 + (quoted ? cell.split('"').length + 1 : 0);
        return field;
      });
      start = from + meta.cursor;
      if (data.some((cell) => cell.trim())) visit(cells);
    },
  });
}

const RULE = /^([\s|:-]*|\\(hline|(top|mid|bottom)rule|(begin|end)\b.*))$/;

/** A row of a Markdown or LaTeX table. */
function typesetCells(line: Field, separator: '|' | '&'): Field[] {
  const body = separator === '|' ? line.text.replace(/^\|/, ' ') : line.text.replace(/\\\\( *\\hline)?$/, '');
  const pattern = new RegExp(String.raw`(?<=^|[${separator}])(?:\\.|[^\\${separator}])*(?=[${separator}]|$)`, 'g');
  const cells = [];
  let end = -1;
  for (const { text, offset } of matchesIn({ text: body, offset: line.offset }, pattern)) {
    if (offset > end) cells.push({ text: text.replace(/\\([^a-z])/gi, '$1'), offset });
    end = offset + text.length;
  }
  return cells;
}

/** Visits each row that is not empty, from an offset on. */
export function forEachRow(text: string, from: number, separator: Separator, visit: (cells: Field[]) => void): void {
  if (separator !== ' ' && separator !== '|' && separator !== '&') return forEachCsvRow(text, from, separator, visit);
  for (const line of linesOf(text, from)) {
    if (RULE.test(line.text)) continue;
    const cells = separator === ' ' ? matchesIn(line, /\S+/g) : typesetCells(line, separator);
    if (cells.some((cell) => cell.text.trim())) visit(cells);
  }
}
