import { drawFold, DRAWING_MARGIN, type DrawingOptions, type FoldFigure } from '#shared/drawing/fold-drawing.ts';
import { element, escapeMarkup } from '#shared/drawing/markup.ts';
import { FIGURE_FONT, LIGHT_PALETTE } from '#shared/drawing/palette.ts';
import { boxAround } from '#shared/drawing/projection.ts';

export interface Panel {
  title: string;
  lines: string[];
  figure: FoldFigure | null;
  options?: DrawingOptions;
}

const LEAST_WIDTH = 340;
/** A panel is this many font sizes wide, which holds a line of 42 letters of prose, or 32 capitals. */
const FONT_SIZES_ACROSS = 26;
const LINE = /(?![HP]{33})\S.{0,41}(?=\s|$)|\S{1,32}/gu;
const MOST_LINES = 12;

function wrapped(paragraphs: string[]): string[] {
  const lines = paragraphs.flatMap((paragraph) => paragraph.match(LINE) ?? []);
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), '…'] : lines;
}

/** Rows of folds as one figure, all at one scale, each under its title and over its caption. */
export function panelsSvg(rows: readonly (readonly Panel[])[]): string {
  const { paper, ink, muted } = LIGHT_PALETTE;
  const drawn = rows.map((row) =>
    row.map(({ title, lines, figure, options }) => {
      const { markup, box } = figure
        ? drawFold(figure, options)
        : { markup: '', box: boxAround([{ x: 0, y: 0, depth: 0 }], DRAWING_MARGIN) };
      return { title, lines: wrapped(lines), markup, box };
    }),
  );
  const panelWidth = Math.max(LEAST_WIDTH, ...drawn.flat().map(({ box }) => box.width + 2 * DRAWING_MARGIN));
  const size = panelWidth / FONT_SIZES_ACROSS;
  const leading = 1.35 * size;
  const text = (content: string, x: number, y: number, style: Record<string, string>): string =>
    element('text', { x, y, 'font-size': size, 'text-anchor': 'middle', ...style }, escapeMarkup(content));

  let [content, top] = ['', 0];
  for (const row of drawn) {
    const foldHeight = Math.max(...row.map(({ box }) => box.height));
    const captionTop = top + 2 * leading + foldHeight;
    row.forEach(({ title, lines, markup, box }, column) => {
      const middle = (column + 0.5) * panelWidth;
      const [right, down] = [middle - box.x - box.width / 2, captionTop - (foldHeight + box.height) / 2 - box.y];
      content +=
        text(title, middle, top + 1.4 * leading, { fill: ink, 'font-weight': 'bold' }) +
        element('g', { transform: `translate(${right.toFixed(2)} ${down.toFixed(2)})` }, markup) +
        lines.map((line, at) => text(line, middle, captionTop + (at + 1) * leading, { fill: muted })).join('');
    });
    top = captionTop + (Math.max(...row.map(({ lines }) => lines.length)) + 1) * leading;
  }
  const frame = { width: Math.ceil(panelWidth * Math.max(...rows.map((row) => row.length))), height: Math.ceil(top) };
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      ...frame,
      viewBox: `0 0 ${frame.width} ${frame.height}`,
      'font-family': FIGURE_FONT,
    },
    element('rect', { ...frame, fill: paper }) + content,
  );
}
