import type { EChartsOption, LegendComponentOption } from 'echarts';
import { format } from 'echarts/core';
import { LEGEND, LINE_HEIGHT } from './chart-theme.ts';
import { FIGURE_FONT } from './palette.ts';

/** ECharts' own, between a key and its name, and around a legend. */
const PADDING = 5;
/** Below a legend, for the upper half of an axis's top label too. */
const CLEARANCE = 12;

function legendNames({ data, formatter }: LegendComponentOption, { series }: EChartsOption): string[] {
  const entries = data ?? [series ?? []].flat();
  const names = new Set(entries.flatMap((entry) => (typeof entry === 'string' ? entry : (entry.name ?? []))));
  return [...names].map((name) => (typeof formatter === 'function' ? formatter(String(name)) : String(name)));
}

function legendHeight(legend: LegendComponentOption, names: readonly string[], width: number): number {
  const { itemWidth = LEGEND.itemWidth, itemGap = LEGEND.itemGap, textStyle, orient } = legend;
  const size = Number(textStyle?.fontSize ?? LEGEND.fontSize);
  const margins = [legend.left, legend.right].map((margin) => (typeof margin === 'number' ? margin : 0));
  const room = orient === 'vertical' ? 0 : width - 2 * PADDING - margins[0] - margins[1];
  let [rows, filled] = [0, Infinity];
  for (const name of names) {
    const text = Number(textStyle?.width ?? format.getTextRect(name, `${size}px ${FIGURE_FONT}`).width);
    // A key's outline may add a little.
    const entry = itemWidth + PADDING + text + 2;
    if (filled + entry > room) [rows, filled] = [rows + 1, 0];
    filled += entry + itemGap;
  }
  return rows * (LINE_HEIGHT * size + itemGap) - itemGap;
}

/** ECharts wraps a legend that is too long for one line, but lets it run over the plot. This moves the plot down. */
export function withRoom(option: EChartsOption, width: number): EChartsOption {
  const { legend, grid = {}, media } = option;
  // A chart that places these itself is left as it is.
  if (!legend || Array.isArray(legend) || Array.isArray(grid) || media) return option;
  if (legend.show === false || legend.top !== undefined || legend.bottom !== undefined) return option;
  const needed = LEGEND.top + PADDING + legendHeight(legend, legendNames(legend, option), width) + CLEARANCE;
  return {
    ...option,
    grid: { ...grid, top: Math.max(Math.ceil(needed), typeof grid.top === 'number' ? grid.top : 0) },
  };
}
