import type { EChartsOption } from 'echarts';
import { SERIES_COLOURS } from '#shared/drawing/palette.ts';
import { ecdf } from '#shared/statistics/ecdf.ts';
import { splitEfforts } from '#shared/statistics/efforts.ts';
import { formatNumber } from '#shared/text.ts';

/** The Hamiltonian walk and sampling without replacement often coincide, so dashes tell the lines apart too. */
const DASHES = ['solid', 'solid', 'dashed', 'dotted'] as const;

/** The share of starts that reached a goal within each cost. */
export function costChart(searches: readonly { title: string; spent: number[] }[], unit: string): EChartsOption {
  return {
    legend: { itemStyle: { opacity: 0 }, itemWidth: 26 },
    xAxis: { type: 'log', name: `Cost (${unit}, log scale)`, min: 1, max: 'dataMax', minorSplitLine: { show: true } },
    yAxis: { type: 'value', name: 'Starts that reached a goal (%)', nameGap: 36, min: 0, max: 100 },
    tooltip: { trigger: 'axis', valueFormatter: (share) => `${formatNumber(Number(share), 1)}%` },
    series: searches.map(({ title, spent }, index) => ({
      type: 'line',
      name: title,
      step: 'end',
      showSymbol: false,
      color: SERIES_COLOURS[index],
      lineStyle: { width: index === 0 ? 3 : 2, type: DASHES[index] },
      data: ecdf(splitEfforts(spent)).map(([cost, share]) => [cost, 100 * share]),
    })),
  };
}
