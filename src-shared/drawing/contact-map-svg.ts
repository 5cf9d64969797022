import { sitesOf, touchingPairs } from '../lattice/fold.ts';
import { LATTICES } from '../lattice/lattices.ts';
import { counted } from '../text.ts';
import type { FoldFigure } from './fold-drawing.ts';
import { element } from './markup.ts';
import { blend, FIGURE_FONT, LIGHT_PALETTE } from './palette.ts';

const SIDE = 240;
const MARGIN = { before: 40, after: 10 };
const WHOLE = MARGIN.before + SIDE + MARGIN.after;
/** So that a contact of a very long chain still shows. */
const SMALLEST_CELL = 1.5;
const TICK_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500];
const MOST_TICKS = 8;

/** Where a map's grid lies in its document, for what is laid over it. */
export const MAP_LAYOUT = { edge: MARGIN.before, side: SIDE, whole: WHOLE };

/**
 * Which beads touch, as a whole SVG document. H–H contacts are solid squares, other touching pairs are small grey ones,
 * and the sequence runs down the diagonal. A contact's square names its beads, from 0, in `data-beads`.
 */
export function contactMapSvg(figure: FoldFigure, palette = LIGHT_PALETTE): string {
  const { sequence } = figure;
  const lattice = LATTICES[figure.lattice];
  const cell = SIDE / sequence.length;
  const middle = (bead: number): number => MARGIN.before + (bead + 0.5) * cell;
  const square = (column: number, row: number, side: number, style: Record<string, string>, content = ''): string =>
    element(
      'rect',
      { x: middle(column) - side / 2, y: middle(row) - side / 2, width: side, height: side, ...style },
      content,
    );

  const pairs = touchingPairs(lattice, sitesOf(lattice, figure.fold));
  const isContact = ([a, b]: readonly number[]): boolean => sequence[a] === 'H' && sequence[b] === 'H';
  const cells = pairs.flatMap(([a, b]) =>
    [
      [a, b],
      [b, a],
    ].map(([column, row]) =>
      isContact([a, b])
        ? square(
            column,
            row,
            Math.max(SMALLEST_CELL, 0.92 * cell),
            { fill: palette.contact, 'data-beads': `${a} ${b}` },
            element('title', {}, `Beads ${a + 1} and ${b + 1}`),
          )
        : square(column, row, 0.45 * cell, { fill: blend(palette.muted, palette.paper, 0.4) }),
    ),
  );
  const beads = [...sequence].map((letter, bead) =>
    element('circle', {
      cx: middle(bead),
      cy: middle(bead),
      r: 0.34 * cell,
      fill: letter === 'H' ? palette.hydrophobic : palette.paper,
      stroke: letter === 'H' ? palette.hydrophobic : palette.ink,
      'stroke-width': Math.min(1, cell / 8),
    }),
  );

  const step = TICK_STEPS.find((size) => sequence.length / size <= MOST_TICKS) ?? sequence.length;
  const edge = MARGIN.before;
  let [rules, labels] = ['', ''];
  for (let number = step; number <= sequence.length; number += step) {
    const at = middle(number - 1);
    rules += element('line', { x1: at, x2: at, y1: edge, y2: edge + SIDE });
    rules += element('line', { y1: at, y2: at, x1: edge, x2: edge + SIDE });
    labels += element('text', { x: at, y: edge - 5 }, String(number));
    labels += element('text', { x: edge - 4, y: at + 3.5, 'text-anchor': 'end' }, String(number));
  }
  labels += element('text', { x: edge + SIDE / 2, y: 16 }, 'Bead');
  labels += element('text', { transform: `translate(11 ${edge + SIDE / 2}) rotate(-90)` }, 'Bead');

  const description = `Contact map with ${counted(pairs.filter(isContact).length, 'H–H contact')}`;
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${WHOLE} ${WHOLE}`,
      width: WHOLE,
      height: WHOLE,
      role: 'img',
      'aria-label': description,
    },
    element('rect', { width: WHOLE, height: WHOLE, fill: palette.paper }) +
      element(
        'g',
        { stroke: palette.rule, fill: 'none' },
        rules + element('rect', { x: edge, y: edge, width: SIDE, height: SIDE }),
      ) +
      element(
        'g',
        { fill: palette.muted, 'font-family': FIGURE_FONT, 'font-size': 11, 'text-anchor': 'middle' },
        labels,
      ) +
      beads.join('') +
      cells.join(''),
  );
}
