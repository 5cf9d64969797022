import { counted } from '../text.ts';
import { drawFold, type DrawingOptions, type FoldFigure } from './fold-drawing.ts';
import { element, escapeMarkup } from './markup.ts';
import { FIGURE_FONT, LIGHT_PALETTE } from './palette.ts';
import { viewBoxOf, type Box } from './projection.ts';

export interface FigureOptions extends DrawingOptions {
  /** Printed above the fold. */
  title?: string;
  /** Printed below it. */
  caption?: string;
  /** Without it, the figure is transparent. */
  background?: boolean;
}

/** What the picture shows, for those who cannot see it. */
export function describeFold({ lattice, fold }: FoldFigure, contactCount: number | null): string {
  const outcome = contactCount === null ? 'that crosses itself' : `with ${counted(contactCount, 'contact')}`;
  return `A fold of ${fold.length + 1} beads on the ${lattice} lattice, ${outcome}`;
}

/** No text can be measured here, so this allows for wide letters. */
function textWidth(text: string, size: number): number {
  return [...text].reduce((width, letter) => width + size * (/[ -?[-lnp-vx-~]/.test(letter) ? 0.6 : 1), size);
}

/** A whole SVG document, which may also stand inline in HTML. */
export function foldSvg(figure: FoldFigure, options: FigureOptions = {}): string {
  const { title = '', caption = '', background = true, palette = LIGHT_PALETTE } = options;
  const { markup, box: fold, contactCount } = drawFold(figure, options);
  const size = Math.max(13, fold.width / 28);
  const [above, below] = [title ? 2 * size : 0, caption ? 1.6 * size : 0];
  const width = Math.max(fold.width, textWidth(title, size), textWidth(caption, 0.85 * size));
  const middle = fold.x + fold.width / 2;
  const box: Box = { x: middle - width / 2, y: fold.y - above, width, height: fold.height + above + below };
  const line = (text: string, y: number, style: Record<string, string | number>): string =>
    text &&
    element(
      'text',
      { x: middle, y, 'text-anchor': 'middle', 'font-family': FIGURE_FONT, ...style },
      escapeMarkup(text),
    );
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: viewBoxOf(box),
      width: Math.ceil(width),
      height: Math.ceil(box.height),
      role: 'img',
    },
    element('title', {}, escapeMarkup(title || describeFold(figure, contactCount))) +
      (background ? element('rect', { ...box, fill: palette.paper }) : '') +
      line(title, fold.y - 0.5 * size, { 'font-size': size, 'font-weight': 'bold', fill: palette.ink }) +
      markup +
      line(caption, fold.y + fold.height + 0.8 * size, { 'font-size': 0.85 * size, fill: palette.muted }),
  );
}
