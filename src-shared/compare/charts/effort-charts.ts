// The effort that it takes to hit, on one instance.
import type { EChartsOption } from 'echarts';
import { formatNumber } from '../../text.ts';
import { solverStyle } from '../solver-style.ts';
import { EFFORT_UNITS, effortText, FEWEST_RUNS_FOR_SPREAD, quantileText } from '../wording.ts';
import { curvesOption } from './curves.ts';
import type { Panel, PanelEntry } from './panels.ts';
import { axisNameFor, logAxis, nameAxis, pointTooltip } from './parts.ts';

const BOX_PARTS = [
  ['min', 'Least'],
  ['lowerQuartile', 'Lower quartile'],
  ['median', 'Median'],
  ['upperQuartile', 'Upper quartile'],
  ['max', 'Most'],
] as const;

export const effortAxisName = ({ name, effort }: Panel): string =>
  axisNameFor(`Effort (${EFFORT_UNITS[effort]})`, name);
export const withinText =
  ({ effort }: Panel) =>
  (spent: number): string =>
    `Within ${effortText(spent)} ${EFFORT_UNITS[effort]}`;

/** From the foot of the first step to the most that any run spent, in per cent. */
function stepsOf({ ecdf, quartiles }: PanelEntry, from: number): number[][] {
  if (!quartiles) return [];
  const steps = ecdf.map(([effort, share]) => [Math.max(effort, from), 100 * share]);
  return [[steps.at(0)?.[0] ?? from, 0], ...steps, [Math.max(quartiles.max.value, from), steps.at(-1)?.[1] ?? 0]];
}

export function ecdfChart(panel: Panel): EChartsOption | null {
  const entries = panel.entries.filter(({ result }) => result.timed);
  const efforts = entries.flatMap(({ ecdf, quartiles }) => [
    ecdf.find(([effort]) => effort > 0)?.[0] ?? 0,
    quartiles?.max.value ?? 0,
  ]);
  if (entries.every(({ ecdf }) => ecdf.length === 0) || !efforts.some((effort) => effort > 0)) return null;
  const xAxis = logAxis(effortAxisName(panel), efforts);
  const curves = entries.map((entry) => ({ ...entry, points: stepsOf(entry, xAxis.min) }));
  return {
    ...curvesOption(curves, 'log', { x: withinText(panel), y: (percent) => `${formatNumber(percent, 1)}% have hit` }),
    xAxis,
    yAxis: { type: 'value', name: 'Runs that have hit (%)', min: 0, max: 100 },
  };
}

/** Without a hit, a box would show the budget and nothing of the solver. */
export function boxChart(panel: Panel): EChartsOption | null {
  const entries = panel.entries.filter(({ result }) => result.timed && result.measured);
  const boxes = entries.map(({ quartiles, result }) =>
    quartiles && result.hits > 0 && result.runs >= FEWEST_RUNS_FOR_SPREAD
      ? BOX_PARTS.map(([part]) => quartiles[part].value)
      : [],
  );
  if (!boxes.flat().some((value) => value > 0)) return null;
  const xAxis = logAxis(effortAxisName(panel), boxes.flat());
  return {
    grid: { top: 8 },
    tooltip: pointTooltip(({ dataIndex }) => {
      const { name, quartiles } = entries[dataIndex];
      return [
        name,
        ...BOX_PARTS.flatMap(([part, title]) => (quartiles ? `${title}: ${quantileText(quartiles[part])}` : [])),
      ].join('\n');
    }),
    xAxis,
    yAxis: nameAxis(entries.map(({ name, result }) => (result.hits === 0 ? `${name} (no hit)` : name))),
    series: {
      type: 'boxplot',
      layout: 'horizontal',
      boxWidth: [6, 22],
      data: entries.map(({ style, horizon }, at) => {
        const { colour } = solverStyle(style);
        return {
          value: boxes[at].map((value) => Math.max(value, xAxis.min)),
          itemStyle: { color: 'transparent', borderColor: colour, borderType: horizon === null ? 'solid' : 'dashed' },
        };
      }),
    },
  };
}
