import {
  columnGroups,
  isTextColumn,
  shownAt,
  type Block,
  type ReportTable,
  type Section,
} from '#shared/reports/report.ts';
import { textTable } from './table.ts';

const LINE_WIDTH = 110;

function wrapped(text: string): string {
  return text.replace(new RegExp(`(?=.{${LINE_WIDTH + 1}})(.{1,${LINE_WIDTH}}) `, 'g'), '$1\n');
}

/** Bold becomes brackets, and the other cells of its column keep their digits in line with it. */
function bodyOf(table: ReportTable): string[][] {
  const marked = table.columns.map((_, at) => table.rows.some(({ looks }) => looks?.[at]?.bold));
  return table.rows.map((row) =>
    marked.map((isMarked, at) => {
      const text = shownAt(table, row, at).replaceAll('−', '-');
      return row.looks?.[at]?.bold ? `[${text}]` : isMarked ? `${text} ` : text;
    }),
  );
}

/** A title's last word goes on a second line, which keeps the columns narrow. */
export function reportTableText(table: ReportTable): string {
  const { columns, caveats = [], note } = table;
  const words = columns.map(({ title }) => title.split(' '));
  const groups = columnGroups(table);
  const header = [
    columns.map((_, at) => groups.find(({ from }) => from === at)?.title ?? ''),
    words.map((title) => title.slice(0, -1).join(' ')),
    words.map((title) => title[title.length - 1]),
  ].filter((line) => line.some(Boolean));
  const text = textTable(
    [...header, ...bodyOf(table)],
    [...columns.keys()].filter((at) => isTextColumn(table, at)),
  );
  const remarks = [note?.replace(' in bold', ' in brackets'), ...caveats.map((caveat) => `Warning: ${caveat}`)];
  return [text, ...remarks.flatMap((remark) => (remark ? wrapped(remark) : []))].join('\n\n');
}

function blockText(block: Block): string[] {
  if (block.kind === 'table')
    return [`${block.title}\n${block.subtitle ? `${wrapped(block.subtitle)}\n` : ''}${reportTableText(block)}`];
  return block.kind === 'notes' ? [`${block.title}\n${block.notes.map(wrapped).join('\n')}`] : [];
}

/** All but its pictures. */
export function sectionText({ title, summary, blocks }: Section): string {
  return [`${title}\n${'='.repeat(title.length)}`, wrapped(summary), ...blocks.flatMap(blockText)].join('\n\n');
}
