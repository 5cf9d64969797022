import type { EChartsOption } from 'echarts';
import type { EnergyCurve, RunComparison } from '#shared/api/compare-runs.ts';
import { EFFORT_UNITS, effortText, energyText, experimentLabel } from '#shared/compare/wording.ts';
import { effortAxis, LEGEND, lineAt, pointTooltip } from './parts.ts';

/** The curves come in the order of the comparison's experiments. */
export function energyChart(
  { experiments, effort }: RunComparison,
  curves: readonly EnergyCurve[],
): EChartsOption | null {
  const efforts = curves.flatMap(({ points }) => points.map(([spent]) => spent));
  if (efforts.length === 0) return null;
  return {
    legend: LEGEND,
    tooltip: {
      trigger: 'axis',
      ...pointTooltip(({ seriesName, value }) => {
        const [spent, energy] = value as number[];
        return `${seriesName}: ${energyText(Number(energy.toFixed(2)))} after ${effortText(spent)} ${EFFORT_UNITS[effort]}`;
      }),
    },
    xAxis: { ...effortAxis(effort, efforts), axisLine: { onZero: false } },
    yAxis: {
      type: 'value',
      name: 'Mean best energy',
      scale: true,
      minInterval: 1,
      axisLabel: { formatter: energyText },
    },
    series: experiments.map((one, at) => ({
      ...lineAt(at),
      name: experimentLabel(one),
      data: curves.at(at)?.points ?? [],
    })),
  };
}
