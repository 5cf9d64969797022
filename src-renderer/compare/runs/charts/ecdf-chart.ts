import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { ComparedExperiment, RunComparison } from '#shared/compare/run-comparison.ts';
import { experimentLabel } from '#shared/compare/wording.ts';
import { formatNumber } from '#shared/text.ts';
import { colourAt, curvesTooltip, effortAxis, lineAt, wrappingLegend } from './parts.ts';

/** From the foot of the first step to the most that any run spent, in per cent. */
function curveOf({ ecdf, quartiles }: ComparedExperiment): number[][] {
  const steps = ecdf.filter(([effort]) => effort > 0).map(([effort, share]) => [effort, 100 * share]);
  if (!quartiles) return [];
  return [[steps.at(0)?.[0] ?? quartiles.min.value, 0], ...steps, [quartiles.max.value, steps.at(-1)?.[1] ?? 0]];
}

export function ecdfChart({ experiments, effort }: RunComparison): EChartsOption | null {
  if (experiments.every(({ hits }) => hits === 0)) return null;
  const curves = experiments.map(curveOf);
  const series = experiments.map((one, at): LineSeriesOption & { name: string; data: number[][] } => {
    const { horizon } = one;
    const rings = horizon === null ? [] : [[horizon, curves[at].findLast(([spent]) => spent <= horizon)?.[1] ?? 0]];
    return {
      ...lineAt(at),
      name: experimentLabel(one),
      step: 'end',
      data: curves[at],
      markPoint: {
        silent: true,
        symbol: 'circle',
        symbolSize: 9,
        itemStyle: { color: 'transparent', borderColor: colourAt(at), borderWidth: 2 },
        data: rings.map((coord) => ({ name: 'First censored run', coord })),
      },
    };
  });
  return {
    ...wrappingLegend(series.length),
    tooltip: curvesTooltip(effort, series, (percent) => `${formatNumber(percent, 1)}% have hit`),
    xAxis: effortAxis(effort, [
      ...curves.flat().map(([spent]) => spent),
      ...experiments.flatMap(({ horizon }) => horizon ?? []),
    ]),
    yAxis: { type: 'value', name: 'Runs that have hit (%)', min: 0, max: 100 },
    series,
  };
}
