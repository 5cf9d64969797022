import type { EChartsOption } from 'echarts';
import type { EnergyCurve, RunComparison } from '#shared/compare/run-comparison.ts';
import { experimentLabel } from '#shared/compare/wording.ts';
import { energyText } from '#shared/text.ts';
import { curvesTooltip, effortAxis, lineAt, wrappingLegend } from './parts.ts';

/** The curves come in the order of the comparison's experiments. */
export function energyChart(
  { experiments, effort }: RunComparison,
  curves: readonly EnergyCurve[],
): EChartsOption | null {
  const efforts = curves.flatMap(({ points }) => points.map(([spent]) => spent));
  if (efforts.length === 0) return null;
  const series = experiments.map((one, at) => ({
    ...lineAt(at),
    name: experimentLabel(one),
    data: curves.at(at)?.points ?? [],
  }));
  return {
    ...wrappingLegend(series.length),
    tooltip: curvesTooltip(effort, series, (energy) => energyText(Number(energy.toFixed(2)))),
    xAxis: { ...effortAxis(effort, efforts), axisLine: { onZero: false } },
    yAxis: {
      type: 'value',
      name: 'Mean best energy',
      scale: true,
      minInterval: 1,
      axisLabel: { formatter: energyText },
    },
    series,
  };
}
