import type { EChartsOption } from 'echarts';
import type { RunComparison } from '#shared/compare/run-comparison.ts';
import { experimentLabel, quantileText } from '#shared/compare/wording.ts';
import { colourAt, effortAxis, experimentAxis, pointTooltip } from './parts.ts';

const PARTS = [
  ['min', 'Least'],
  ['lowerQuartile', 'Lower quartile'],
  ['median', 'Median'],
  ['upperQuartile', 'Upper quartile'],
  ['max', 'Most'],
] as const;

export function boxChart({ experiments, effort }: RunComparison): EChartsOption | null {
  const boxes = experiments.map(({ quartiles }) => (quartiles ? PARTS.map(([part]) => quartiles[part].value) : []));
  if (!boxes.flat().some((value) => value > 0)) return null;
  const xAxis = effortAxis(effort, boxes.flat());
  return {
    grid: { top: 8 },
    tooltip: pointTooltip(({ dataIndex }) => {
      const one = experiments[dataIndex];
      const lines = PARTS.flatMap(([part, name]) =>
        one.quartiles ? `${name}: ${quantileText(one.quartiles[part])}` : [],
      );
      return [experimentLabel(one), ...lines].join('\n');
    }),
    xAxis,
    yAxis: experimentAxis(experiments.map(experimentLabel)),
    series: {
      type: 'boxplot',
      layout: 'horizontal',
      boxWidth: [6, 22],
      data: boxes.map((box, at) => ({
        value: box.map((value) => Math.max(value, xAxis.min)),
        itemStyle: {
          color: `${colourAt(at)}33`,
          borderColor: colourAt(at),
          borderType: experiments[at].censored > 0 ? 'dashed' : 'solid',
        },
      })),
    },
  };
}
