import { drawFold, DRAWING_MARGIN } from '../../drawing/fold-drawing.ts';
import { foldSvg } from '../../drawing/fold-svg.ts';
import { element, escapeMarkup } from '../../drawing/markup.ts';
import { FIGURE_FONT, LIGHT_PALETTE } from '../../drawing/palette.ts';
import { boxAround } from '../../drawing/projection.ts';
import { badInput } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { energyText, formatNumber, shortened } from '../../text.ts';
import type { FoldedItem } from './item.ts';

const LABEL_LETTERS = 30;

const energyLabel = ({ energy }: FoldedItem): string => `Energy ${energyText(energy)}`;

/** One fold as a figure, or several in a grid, all at one scale. */
export function foldSheet(items: readonly FoldedItem[]): string {
  if (items.length === 1) return foldSvg(items[0], { title: items[0].name, caption: energyLabel(items[0]) });
  if (items.length > LIMITS.maxPictures) {
    throw badInput(
      `A picture holds ${LIMITS.maxPictures} folds at most, and these are ${formatNumber(items.length)}. Select fewer, or give --limit.`,
    );
  }
  const drawings = items.map((item) => {
    const { markup, points } = drawFold(item, {});
    return { markup, box: boxAround(points, DRAWING_MARGIN) };
  });
  const cellWidth = Math.max(240, ...drawings.map(({ box }) => box.width));
  const foldHeight = Math.max(...drawings.map(({ box }) => box.height));
  const size = cellWidth / 22;
  const cellHeight = foldHeight + 3.5 * size;
  const columns = Math.ceil(Math.sqrt(items.length));
  const [width, height] = [columns * cellWidth, Math.ceil(items.length / columns) * cellHeight].map(Math.ceil);
  const cells = drawings.map(({ markup, box }, at) => {
    const [x, top] = [((at % columns) + 0.5) * cellWidth, Math.floor(at / columns) * cellHeight];
    const shift = [x - box.x - box.width / 2, top - box.y + (foldHeight - box.height) / 2].map(Math.round);
    const label = (text: string, line: number, fill: string): string =>
      element('text', { x, y: top + foldHeight + line * size, fill }, escapeMarkup(text));
    return (
      element('g', { transform: `translate(${shift.join(' ')})` }, markup) +
      label(shortened(items[at].name, LABEL_LETTERS) || String(at + 1), 1, LIGHT_PALETTE.ink) +
      label(energyLabel(items[at]), 2.3, LIGHT_PALETTE.muted)
    );
  });
  const text = { 'font-family': FIGURE_FONT, 'font-size': size, 'text-anchor': 'middle' };
  return element(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${width} ${height}`, width, height, role: 'img', ...text },
    element('title', {}, `${items.length} folds`) +
      element('rect', { width, height, fill: LIGHT_PALETTE.paper }) +
      cells.join(''),
  );
}
