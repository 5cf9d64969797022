import { chartSvg } from '../drawing/chart-svg.ts';
import { chartFigure } from '../drawing/figure/chart-figure.ts';
import type { StyleRequest } from '../drawing/figure/figure-style.ts';
import { drawFigure, type DrawnFigure } from '../drawing/figure/figure.ts';
import { foldSvg } from '../drawing/fold-svg.ts';
import { element, escapeMarkup } from '../drawing/markup.ts';
import { REPORT_STYLE } from './report-style.ts';
import {
  columnGroups,
  isTextColumn,
  shownAt,
  type Block,
  type Report,
  type ReportChart,
  type ReportFold,
  type ReportTable,
} from './report.ts';
import { tableFile } from './table-file.ts';

const REPORT_PAGE = 'report.html';

const WIDE_CHART = 900;
const NARROW_CHART = { width: 380, height: 250 };
const CHARTS_IN_A_ROW = 3;
const LONGEST_STEM = 80;

const ATTACHMENTS = {
  svg: { label: 'SVG', folder: 'figures', mediaType: 'image/svg+xml' },
  csv: { label: 'CSV', folder: 'tables', mediaType: 'text/csv' },
  tex: { label: 'LaTeX', folder: 'tables', mediaType: 'application/x-tex' },
};

export interface ReportFile {
  /** Within the report's folder. */
  path: string;
  text: string;
  /** Where it is a figure of a true size, which can be written in other formats too. */
  figure?: DrawnFigure;
}

/** Keeps a figure or a table as a file of its own, and gives a link that holds the same text. */
type Attach = (title: string, type: keyof typeof ATTACHMENTS, text: string, figure?: DrawnFigure) => string;

/** HTML has no empty-element form for these. */
function tag(name: string, attributes: Parameters<typeof element>[1], content: string): string {
  return element(name, attributes, content || ' ');
}

const muted = (text?: string): string => (text ? tag('p', { class: 'muted' }, escapeMarkup(text)) : '');

function grid(perRow: number, figures: string[]): string {
  return tag(
    'div',
    { class: 'grid', style: `grid-template-columns: repeat(${perRow}, minmax(0, 1fr))` },
    figures.join('\n'),
  );
}

function tableHtml(table: ReportTable, attach: Attach): string {
  const { title, subtitle, caveats = [], columns, rows, note } = table;
  const classes = columns.map((_, at) => (isTextColumn(table, at) ? 'text' : undefined));
  const groups = columnGroups(table).map(({ title: group, span }) =>
    tag('th', { colspan: span, class: group ? 'group' : 'blank' }, escapeMarkup(group)),
  );
  const titles = columns.map((column, at) => tag('th', { class: classes[at] }, escapeMarkup(column.title)));
  const body = rows.map((row) =>
    columns.map((_, at) => {
      const text = escapeMarkup(shownAt(table, row, at));
      return tag('td', { class: classes[at] }, row.looks?.[at]?.bold ? tag('strong', {}, text) : text);
    }),
  );
  const part = (name: string, lines: string[][]): string =>
    tag(name, {}, lines.flatMap((cells) => (cells.length > 0 ? tag('tr', {}, cells.join('')) : [])).join('\n'));
  const links = attach(title, 'csv', tableFile(table, 'csv')) + attach(title, 'tex', tableFile(table, 'latex'));
  return [
    tag('h3', {}, escapeMarkup(title) + links),
    muted(subtitle),
    ...caveats.map((caveat) => tag('p', { class: 'caveat' }, escapeMarkup(caveat))),
    tag(
      'div',
      { class: 'scroll', tabindex: 0 },
      tag('table', {}, part('thead', [groups, titles]) + part('tbody', body)),
    ),
    muted(note),
  ].join('\n');
}

function captionHtml(title: string, link: string, text?: string): string {
  return tag('figcaption', {}, tag('strong', {}, escapeMarkup(title)) + link + muted(text));
}

/** At a width in pixels, or as a figure for a paper, which has its title in the caption. */
function chartHtml(chart: ReportChart, size: number | StyleRequest, attach: Attach): string {
  const { title, subtitle, option, empty, height = NARROW_CHART.height } = chart;
  if (!option) return tag('figure', {}, captionHtml(title, '', empty ?? 'There are too few runs to draw.'));
  const html = (svg: string, figure?: DrawnFigure): string =>
    tag('figure', {}, captionHtml(title, attach(title, 'svg', svg, figure), subtitle) + svg);
  if (typeof size === 'number') return html(chartSvg(option, size, height));
  const figure = drawFigure(chartFigure(title, title, option, height), { ...size, title: '', legend: true });
  return html(figure.svg, figure);
}

function foldHtml({ title, caption, solution }: ReportFold, group: string, attach: Attach): string {
  const svg = solution ? foldSvg(solution) : '';
  return tag(
    'figure',
    { class: 'fold' },
    svg + captionHtml(title, svg && attach(`${group} ${title}`, 'svg', svg), caption),
  );
}

function blockHtml(block: Block, style: StyleRequest, attach: Attach): string {
  if (block.kind === 'table') return tableHtml(block, attach);
  if (block.kind === 'charts') {
    const isWide = block.charts.length === 1 && !block.forColumn;
    const size = block.forColumn ? style : isWide ? WIDE_CHART : NARROW_CHART.width;
    const charts = block.charts.map((chart) => chartHtml(chart, size, attach));
    return grid(isWide ? 1 : CHARTS_IN_A_ROW, charts) + muted(block.note);
  }
  const heading = tag('h3', {}, escapeMarkup(block.title));
  if (block.kind === 'notes') return heading + block.notes.map((note) => tag('p', {}, escapeMarkup(note))).join('\n');
  return (
    heading +
    muted(block.note) +
    grid(
      block.perRow,
      block.folds.map((fold) => foldHtml(fold, block.title, attach)),
    )
  );
}

/** Names come from users, so only letters and digits of theirs reach a path. */
function unusedPath(files: readonly ReportFile[], title: string, type: keyof typeof ATTACHMENTS): string {
  const words =
    title
      .toLowerCase()
      .replaceAll('’', '')
      .match(/[a-z\d]+/g) ?? [];
  const stem = `${ATTACHMENTS[type].folder}/${words.join('-').slice(0, LONGEST_STEM)}`;
  for (let copy = 1; ; copy++) {
    const path = `${stem}${copy > 1 ? `-${copy}` : ''}.${type}`;
    if (!files.some((file) => file.path === path)) return path;
  }
}

/** The page comes first. It needs none of the other files, which are its figures and tables once more. */
export function reportFiles(
  { title, sections }: Report,
  appVersion: string,
  madeAt: Date,
  style: StyleRequest = {},
): ReportFile[] {
  const files: ReportFile[] = [];
  const bodies = sections.map((section, at) => {
    const attach: Attach = (name, type, text, figure) => {
      const path = unusedPath(files, `${section.title} ${name}`, type);
      files.push({ path, text, figure });
      const href = `data:${ATTACHMENTS[type].mediaType};charset=utf-8,${encodeURIComponent(text.toWellFormed())}`;
      return tag('a', { class: 'save', download: path.split('/')[1], href }, ATTACHMENTS[type].label);
    };
    const blocks = section.blocks.map((block) => blockHtml(block, style, attach));
    return [
      tag('h2', { id: `section-${at + 1}` }, escapeMarkup(section.title)),
      tag('p', {}, escapeMarkup(section.summary)),
      ...blocks,
    ].join('\n');
  });
  const links = sections.map((section, at) => tag('a', { href: `#section-${at + 1}` }, escapeMarkup(section.title)));
  const page = `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeMarkup(title)}</title>
<style>${REPORT_STYLE}</style>
</head>
<body>
<main>
<h1>${escapeMarkup(title)}</h1>
${muted(`Made with Sawfold ${appVersion} on ${madeAt.toISOString().slice(0, 10)}.`)}
${links.length > 1 ? tag('nav', {}, links.join('\n')) : ''}
${bodies.join('\n')}
</main>
</body>
</html>
`;
  return [{ path: REPORT_PAGE, text: page }, ...files];
}
