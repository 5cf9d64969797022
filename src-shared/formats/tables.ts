import Papa from 'papaparse';

/** Give numbers as numbers: a string is always kept as text. Null is an empty cell. */
export type Cell = string | number | null;

export interface Table {
  columns: readonly string[];
  rows: readonly (readonly Cell[])[];
}

export const TABLE_FORMATS = ['csv', 'markdown', 'latex'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export const TABLE_FILES: Readonly<Record<TableFormat, { label: string; extension: string; mediaType: string }>> = {
  csv: { label: 'CSV', extension: 'csv', mediaType: 'text/csv' },
  markdown: { label: 'Markdown', extension: 'md', mediaType: 'text/markdown' },
  latex: { label: 'LaTeX', extension: 'tex', mediaType: 'application/x-tex' },
};

/** What a spreadsheet would run as a formula, or would rob of its leading zeros or its sixteenth digit. */
const SPREADSHEET_HAZARD = /^'*(\s*[=+\-@]|[\t\r]|0\d+$|\d{16,}$|'\d+$)/;

function guarded(text: string): string {
  return SPREADSHEET_HAZARD.test(text) ? `'${text}` : text;
}

/** Takes off the apostrophe that keeps a CSV cell as text. */
export function unguarded(text: string): string {
  return text.startsWith("'") && SPREADSHEET_HAZARD.test(text) ? text.slice(1) : text;
}

function cellText(cell: Cell, escape: (text: string) => string): string {
  if (typeof cell === 'string') return escape(cell);
  return cell === null || Number.isNaN(cell) ? '' : String(cell);
}

/** Whole lines of CSV, so that a long table can be written a part at a time. */
export function csvLines(rows: Table['rows']): string {
  if (rows.length === 0) return '';
  const cells = rows.map((row) => row.map((cell) => cellText(cell, guarded)));
  // Where the semicolon separates cells, an unquoted one could start a formula in mid-cell.
  return `${Papa.unparse(cells, { newline: '\n', quotes: (cell: string) => /[;\t]/.test(cell) })}\n`;
}

function numericColumns({ columns, rows }: Table): boolean[] {
  return columns.map(
    (_, at) => rows.some((row) => typeof row[at] === 'number') && rows.every((row) => typeof row[at] !== 'string'),
  );
}

function markdownText(table: Table): string {
  const escape = (text: string): string => text.replace(/[\\|*_`<>[\]&~$]/g, '\\$&').replace(/[\r\n]+/g, ' ');
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |\n`;
  const rule = line(numericColumns(table).map((numeric) => (numeric ? '---:' : '---')));
  const body = table.rows.map((row) => line(row.map((cell) => cellText(cell, escape))));
  return line(table.columns.map(escape)) + rule + body.join('');
}

// prettier-ignore
const LATEX_SIGNS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}', '~': '\\textasciitilde{}', '^': '\\textasciicircum{}', '[': '{[}', ']': '{]}', '*': '{*}',
  '<': '$<$', '>': '$>$', '|': '$|$', '−': '$-$', '×': '$\\times$', '÷': '$\\div$', '±': '$\\pm$', '≥': '$\\geq$',
  '≤': '$\\leq$', '≈': '$\\approx$', '∞': '$\\infty$', 'µ': '$\\mu$', '–': '--', '—': '---', '\r': ' ', '\n': ' ',
  '†': '$^\\dagger$', '§': '$^\\S$', '²': '$^2$', 'χ': '$\\chi$',
};

export function escapeLatex(text: string): string {
  return text.replace(/[^\w ]|_/gu, (sign) => LATEX_SIGNS[sign] ?? ('&%$#_{}'.includes(sign) ? `\\${sign}` : sign));
}

function latexText(table: Table): string {
  const typeset = (cell: Cell): string =>
    typeof cell === 'number'
      ? escapeLatex(cellText(cell, String).replace('Infinity', '∞').replace(/^-/, '−'))
      : escapeLatex(cell ?? '');
  const line = (cells: readonly Cell[]): string => `${cells.map(typeset).join(' & ')} \\\\\n`;
  const alignment = numericColumns(table).map((numeric) => (numeric ? 'r' : 'l'));
  const body = table.rows.map(line).join('');
  return `\\begin{tabular}{${alignment.join('')}}\n\\hline\n${line(table.columns)}\\hline\n${body}\\hline\n\\end{tabular}\n`;
}

export function tableText(table: Table, format: TableFormat): string {
  if (format === 'csv') return csvLines([table.columns, ...table.rows]);
  return format === 'markdown' ? markdownText(table) : latexText(table);
}
