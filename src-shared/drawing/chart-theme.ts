import { FIGURE_FONT, NEUTRAL_COLOUR, SERIES_COLOURS, type Palette } from './palette.ts';

/** The height of a line of Inter, in ems. */
export const LINE_HEIGHT = 1.21;
export const LEGEND = { top: 2, itemWidth: 18, itemGap: 8, fontSize: 12 };
/**
 * Between a plot and its labels. A label at either end of an axis or a marked line juts out by half a line, so with
 * more than that it cannot reach the labels of the other axis.
 */
const LABEL_MARGIN = 9;

/** An ECharts theme. With it, an option needs no colours, fonts or margins of its own. */
export function chartTheme({ paper, ink, muted, rule }: Palette): Record<string, unknown> {
  const fontFamily = FIGURE_FONT;
  const axis = (gridLines: boolean): object => ({
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: { color: muted, fontSize: 12 },
    axisLine: { lineStyle: { color: NEUTRAL_COLOUR } },
    axisTick: { lineStyle: { color: NEUTRAL_COLOUR } },
    axisLabel: { color: muted, fontSize: 11, margin: LABEL_MARGIN, hideOverlap: true, textMargin: [0, 4] },
    splitLine: { show: gridLines, lineStyle: { color: rule } },
    minorSplitLine: { lineStyle: { color: rule, opacity: 0.4 } },
  });
  const label = { color: ink, textBorderWidth: 0 };
  return {
    color: SERIES_COLOURS,
    textStyle: { fontFamily, color: ink },
    grid: { left: 12, right: 20, top: 36, bottom: 8, outerBoundsMode: 'same', outerBoundsContain: 'all' },
    legend: {
      top: LEGEND.top,
      bottom: 'auto',
      itemWidth: LEGEND.itemWidth,
      itemGap: LEGEND.itemGap,
      itemHeight: 10,
      textStyle: { color: ink, fontSize: LEGEND.fontSize },
      inactiveColor: NEUTRAL_COLOUR,
      pageTextStyle: { color: muted },
      pageIconColor: ink,
      pageIconInactiveColor: rule,
    },
    tooltip: {
      confine: true,
      backgroundColor: paper,
      borderColor: rule,
      padding: [6, 10],
      textStyle: { color: ink, fontSize: 12, fontFamily },
    },
    categoryAxis: axis(false),
    valueAxis: axis(true),
    logAxis: axis(true),
    bar: { label },
    line: { label },
    scatter: { label },
    boxplot: { itemStyle: { color: 'transparent', borderWidth: 1.5 } },
    markLine: { symbol: 'none', label: { ...label, color: muted, fontSize: 11 }, lineStyle: { color: NEUTRAL_COLOUR } },
  };
}
