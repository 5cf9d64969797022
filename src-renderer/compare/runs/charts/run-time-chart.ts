import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { RunComparison } from '#shared/compare/run-comparison.ts';
import { estimateText, experimentLabel } from '#shared/compare/wording.ts';
import type { Estimate } from '#shared/statistics/bootstrap.ts';
import { colourAt, effortAxis, experimentAxis, pointTooltip } from './parts.ts';

/** What an axis must hold to show an estimate. An open interval gets some room for its arrow. */
export function extentOf({ value, interval }: Estimate): number[] {
  return interval ? [interval.low, value, interval.high ?? 2 * value] : [value];
}

/** A dot on a bar. `place` gives the point for a cost, and an interval with no upper limit runs to `edge`. */
export function estimateSeries(
  estimate: Estimate,
  color: string,
  edge: number,
  place: (cost: number) => number[],
): LineSeriesOption {
  const { value, interval } = estimate;
  const upright = place(0)[0] === place(1)[0];
  const cap = { symbol: 'rect', symbolSize: upright ? [8, 1.5] : [1.5, 8] };
  const arrow = { symbol: 'triangle', symbolSize: 9, symbolRotate: upright ? 0 : -90 };
  const dot = { value: place(value), symbol: 'circle', symbolSize: 8 };
  return {
    type: 'line',
    color,
    showAllSymbol: true,
    lineStyle: { width: 1.5 },
    data: interval
      ? [
          { value: place(interval.low), ...cap },
          dot,
          { value: place(interval.high ?? edge), ...(interval.high === null ? arrow : cap) },
        ]
      : [dot],
  };
}

export function runTimeChart({ experiments, effort }: RunComparison): EChartsOption | null {
  const costs = experiments.flatMap(({ expectedRunTime }) => (expectedRunTime ? extentOf(expectedRunTime) : []));
  if (!costs.some((cost) => cost > 0)) return null;
  const xAxis = effortAxis(effort, costs, 'Expected run time');
  return {
    grid: { top: 8 },
    xAxis,
    yAxis: experimentAxis(experiments.map((one) => `${one.hits === 0 ? '(no hit) ' : ''}${experimentLabel(one)}`)),
    series: experiments.flatMap((one, at) => {
      const estimate = one.expectedRunTime;
      if (!estimate) return [];
      const tooltip = pointTooltip(() => `${experimentLabel(one)}\n${estimateText(estimate)}`);
      return { ...estimateSeries(estimate, colourAt(at), xAxis.max, (cost) => [cost, at]), tooltip };
    }),
  };
}
