import { counted } from '../text.ts';
import { drawFold, type DrawingOptions, type FoldFigure } from './fold-drawing.ts';
import { element } from './markup.ts';
import { LIGHT_PALETTE } from './palette.ts';
import { viewBoxOf } from './projection.ts';

/** What the picture shows, for those who cannot see it. */
export function describeFold({ lattice, fold }: FoldFigure, contactCount: number | null): string {
  const outcome = contactCount === null ? 'that crosses itself' : `with ${counted(contactCount, 'contact')}`;
  return `A fold of ${fold.length + 1} beads on the ${lattice} lattice, ${outcome}`;
}

/** A fold alone, as an SVG document that may also stand inline in HTML. figure/ has those for papers. */
export function foldSvg(figure: FoldFigure, options: DrawingOptions = {}): string {
  const { markup, box, contactCount } = drawFold(figure, options);
  const size = { width: Math.ceil(box.width), height: Math.ceil(box.height) };
  return element(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', viewBox: viewBoxOf(box), ...size, role: 'img' },
    element('title', {}, describeFold(figure, contactCount)) +
      element('rect', { ...box, fill: (options.palette ?? LIGHT_PALETTE).paper }) +
      markup,
  );
}
