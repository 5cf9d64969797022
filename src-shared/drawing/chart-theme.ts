import { FIGURE_FONT, NEUTRAL_COLOUR, SERIES_COLOURS, type Palette } from './palette.ts';

/** An ECharts theme. With it, an option needs no colours, fonts or margins of its own. */
export function chartTheme({ paper, ink, muted, rule }: Palette, fontFamily = FIGURE_FONT): Record<string, unknown> {
  const axis = (gridLines: boolean): object => ({
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: { color: muted, fontSize: 12 },
    axisLine: { lineStyle: { color: NEUTRAL_COLOUR } },
    axisTick: { lineStyle: { color: NEUTRAL_COLOUR } },
    axisLabel: { color: muted, fontSize: 11, hideOverlap: true },
    splitLine: { show: gridLines, lineStyle: { color: rule } },
    minorSplitLine: { lineStyle: { color: rule, opacity: 0.4 } },
  });
  const label = { color: ink, textBorderWidth: 0 };
  return {
    color: SERIES_COLOURS,
    textStyle: { fontFamily, color: ink },
    grid: { left: 12, right: 20, top: 36, bottom: 8, outerBoundsMode: 'same', outerBoundsContain: 'all' },
    legend: {
      top: 2,
      bottom: 'auto',
      itemWidth: 18,
      itemHeight: 10,
      textStyle: { color: ink },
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
    markLine: { symbol: 'none', label: { ...label, color: muted }, lineStyle: { color: NEUTRAL_COLOUR } },
  };
}
