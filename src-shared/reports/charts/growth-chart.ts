import type { EChartsOption, SeriesOption } from 'echarts';
import { SERIES_COLOURS } from '../../drawing/palette.ts';
import type { Interval } from '../../statistics/bootstrap.ts';
import { fitGrowth, type GrowthPoint } from '../../statistics/growth.ts';
import { shortNumber } from '../report.ts';

export interface Regime {
  name: string;
  points: (GrowthPoint & { interval: Interval | null })[];
}

function seriesOf({ name, points }: Regime, at: number): SeriesOption[] {
  const color = SERIES_COLOURS[at];
  const drawn = points.filter(({ cost }) => cost > 0);
  const fit = fitGrowth(drawn);
  const line = { type: 'line', name, symbol: 'none', silent: true } as const;
  const whiskers = drawn.flatMap(({ length, interval }) =>
    interval?.low && interval.high ? [interval.low, interval.high, NaN].map((cost) => [length, cost]) : [],
  );
  const fitted = fit ? drawn.map(({ length }) => [length, fit.coefficient * fit.rate ** length]) : [];
  const data = drawn.map(({ length, cost }) => [length, cost]);
  return [
    {
      type: 'scatter',
      name,
      data,
      symbol: at === 0 ? 'rect' : 'circle',
      symbolSize: 8,
      itemStyle: { color, opacity: 1 },
    },
    { ...line, data: whiskers, lineStyle: { color, width: 1.5 } },
    { ...line, data: fitted, lineStyle: { color, width: 1, type: 'dashed' } },
  ];
}

/** Cost against length, with each regime's fitted exponential. Null if there is no point. */
export function growthChart(regimes: readonly Regime[], axis: string): EChartsOption | null {
  const lengths = regimes.flatMap(({ points }) => points.map(({ length }) => length));
  if (lengths.length === 0) return null;
  return {
    legend: {},
    tooltip: {
      formatter(item) {
        const [length, cost] = [item].flat()[0].value as number[];
        return `${length} beads: ${shortNumber(cost)}`;
      },
    },
    xAxis: {
      type: 'value',
      name: 'Length (beads)',
      min: Math.min(...lengths) - 1,
      max: Math.max(...lengths) + 1,
      interval: 1,
    },
    yAxis: { type: 'log', name: `${axis}, log scale`, axisLabel: { formatter: shortNumber } },
    series: regimes.flatMap(seriesOf),
  };
}
