import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { RunComparison } from '#shared/compare/run-comparison.ts';
import { estimateText, experimentLabel } from '#shared/compare/wording.ts';
import { colourAt, effortAxis, LEGEND, legendHeight, pointTooltip } from './parts.ts';
import { estimateSeries, extentOf } from './run-time-chart.ts';

export function growthChart({ growth, experiments, effort }: RunComparison): EChartsOption | null {
  const points = growth.flatMap((series) => series.points);
  if (points.length === 0) return null;
  const labels = new Map(experiments.map((one) => [one.experiment, experimentLabel(one)]));
  const fitted = growth.map(({ points: own, fit }) => {
    const lengths = own.map(({ length }) => length);
    return fit
      ? [Math.min(...lengths), Math.max(...lengths)].map((length) => [length, fit.coefficient * fit.rate ** length])
      : [];
  });
  const yAxis = effortAxis(
    effort,
    [...points.flatMap(({ cost }) => extentOf(cost)), ...fitted.flat().map(([, cost]) => cost)],
    'Expected run time',
  );

  const series = growth.flatMap(({ name: family, points: own, fit }, at): LineSeriesOption[] => {
    const name = fit ? `${family}: ×${fit.rate.toFixed(2)} a bead` : family;
    const color = colourAt(at);
    return [
      { type: 'line', name, color, data: fitted[at], showSymbol: false, silent: true, lineStyle: { type: 'dashed' } },
      ...own.map(({ experiment, length, cost }) => ({
        ...estimateSeries(cost, color, yAxis.max, (value) => [length, value]),
        name,
        tooltip: pointTooltip(() => `${labels.get(experiment)}\n${estimateText(cost)}`),
      })),
    ];
  });
  const lengths = points.map(({ length }) => length);
  return {
    legend: { ...LEGEND, right: 'auto', orient: 'vertical' },
    grid: { top: legendHeight(growth.length) },
    xAxis: {
      type: 'value',
      name: 'Length (beads)',
      min: Math.min(...lengths) - 1,
      max: Math.max(...lengths) + 1,
      minInterval: 1,
    },
    yAxis,
    series,
  };
}
