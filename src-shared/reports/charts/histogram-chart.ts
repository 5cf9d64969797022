import type { BarSeriesOption, EChartsOption } from 'echarts';
import { SERIES_COLOURS } from '../../drawing/palette.ts';
import type { HistogramBin, HistogramScale } from '../../statistics/histogram.ts';
import { counted, formatNumber } from '../../text.ts';
import { shortNumber } from '../report.ts';

/** Stripes repeat what the colour says. */
export const STRIPES = {
  color: 'rgba(255, 255, 255, 0.55)',
  dashArrayX: [1, 0],
  dashArrayY: [2, 4],
  rotation: Math.PI / 4,
};

export interface HistogramLook {
  axis: string;
  scale?: HistogramScale;
  /** What to call the runs that spent their budget. */
  censoredName?: string;
}

/** Censored runs are stacked apart from hits, at the effort that they had spent. Null for no runs. */
export function histogramChart(
  bins: readonly HistogramBin[],
  { axis, scale = 'linear', censoredName = 'Censored' }: HistogramLook,
): EChartsOption | null {
  if (bins.length === 0) return null;
  // A log axis has no place for the bin of zero, and a lone bar no width.
  const byName = scale === 'log' || bins.length === 1;
  const bars = (
    name: string,
    part: 'hits' | 'censored',
    itemStyle: BarSeriesOption['itemStyle'],
  ): BarSeriesOption[] => {
    const data = bins.map((bin, at) => [byName ? at : (bin.from + bin.to) / 2, bin[part]]);
    return bins.some((bin) => bin[part] > 0)
      ? [
          {
            type: 'bar',
            name,
            stack: 'runs',
            barCategoryGap: '8%',
            barMaxWidth: bins.length === 1 ? 48 : undefined,
            itemStyle,
            data,
          },
        ]
      : [];
  };
  const [least, most] = [bins[0].from, bins[bins.length - 1].to];
  // Short forms would make the labels of a narrow range all alike.
  const isPlain = most < 1e4 || most - least < most / 50;
  const label = (value: number): string => (isPlain ? formatNumber(value, 4) : shortNumber(value));
  const anyCensored = bins.some(({ censored }) => censored > 0);
  return {
    legend: { show: anyCensored, selectedMode: false },
    grid: anyCensored ? {} : { top: 12 },
    tooltip: {
      formatter(item) {
        const { from, to, hits, censored } = bins[[item].flat()[0].dataIndex];
        const range = `${formatNumber(from, 6)} to under ${formatNumber(to, 6)}`;
        return `${range}\n${counted(hits, 'hit')}${anyCensored ? `\n${censoredName}: ${formatNumber(censored)}` : ''}`;
      },
    },
    xAxis: byName
      ? {
          type: 'category',
          name: scale === 'log' ? `${axis}, log scale, by each bin's lower edge` : `${axis}, by the bin's lower edge`,
          data: bins.map(({ from }) => (from < 1e3 ? shortNumber : label)(from)),
          axisTick: { alignWithLabel: true },
        }
      : { type: 'value', name: axis, scale: true, splitLine: { show: false }, axisLabel: { formatter: label } },
    yAxis: { type: 'value', name: 'Runs', minInterval: 1 },
    series: [
      ...bars('Hits', 'hits', { color: SERIES_COLOURS[0] }),
      ...bars(censoredName, 'censored', { color: SERIES_COLOURS[1], decal: STRIPES }),
    ],
  };
}
