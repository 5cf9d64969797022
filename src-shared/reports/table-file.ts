import { escapeLatex, tableText, type TableFormat } from '../formats/tables.ts';
import { columnGroups, fullTitle, isTextColumn, shownAt, type ReportTable } from './report.ts';

/** As it is read, for a paper. It needs no package, and what belongs in a caption comes first, as comments. */
function latexOf(table: ReportTable): string {
  const { title, subtitle, caveats = [], note, columns, rows } = table;
  const line = (cells: string[]): string => `${cells.join(' & ')} \\\\`;
  const groups = columnGroups(table);
  const rules = groups.flatMap((group) => (group.title ? `\\cline{${group.from + 1}-${group.from + group.span}}` : []));
  const heading = line(groups.map((group) => `\\multicolumn{${group.span}}{c}{${escapeLatex(group.title)}}`));
  const body = rows.map((row) =>
    columns.map((_, at) => {
      const text = escapeLatex(shownAt(table, row, at));
      return row.looks?.[at]?.bold ? `{\\bfseries\\boldmath ${text}}` : text;
    }),
  );
  return [
    ...[title, subtitle, ...caveats, note].flatMap((remark) => (remark ? `% ${escapeLatex(remark)}` : [])),
    `\\begin{tabular}{${columns.map((_, at) => (isTextColumn(table, at) ? 'l' : 'r')).join('')}}`,
    '\\hline',
    ...(groups.length > 0 ? [heading, rules.join('')] : []),
    line(columns.map((column) => escapeLatex(column.title))),
    '\\hline',
    ...body.map(line),
    '\\hline',
    '\\end{tabular}\n',
  ].join('\n');
}

/** CSV and Markdown keep every digit. */
export function tableFile(table: ReportTable, format: TableFormat): string {
  if (format === 'latex') return latexOf(table);
  return tableText({ columns: table.columns.map(fullTitle), rows: table.rows.map(({ cells }) => cells) }, format);
}
