import { isTextColumn, shownCell, type Block, type ReportTable, type Section } from '#shared/reports/report.ts';
import { textTable } from './table.ts';

const LINE_WIDTH = 110;

function wrapped(text: string): string {
  return text.replace(new RegExp(`(?=.{${LINE_WIDTH + 1}})(.{1,${LINE_WIDTH}}) `, 'g'), '$1\n');
}

/** A title's last word goes on a second line, which keeps the columns narrow. */
export function reportTableText(table: ReportTable): string {
  const { columns, rows, note } = table;
  const words = columns.map(({ title }) => title.split(' '));
  const header = [words.map((title) => title.slice(0, -1).join(' ')), words.map((title) => title[title.length - 1])];
  const body = rows.map(({ cells }) => cells.map((cell, at) => shownCell(cell, columns[at]).replaceAll('−', '-')));
  const text = textTable(
    [...header, ...body],
    [...columns.keys()].filter((at) => isTextColumn(table, at)),
  );
  return note ? `${text}\n\n${wrapped(note)}` : text;
}

function blockText(block: Block): string[] {
  if (block.kind === 'table') return [`${block.title}\n${reportTableText(block)}`];
  return block.kind === 'notes' ? [`${block.title}\n${block.notes.map(wrapped).join('\n')}`] : [];
}

/** All but its pictures. */
export function sectionText({ title, summary, blocks }: Section): string {
  return [`${title}\n${'='.repeat(title.length)}`, wrapped(summary), ...blocks.flatMap(blockText)].join('\n\n');
}
