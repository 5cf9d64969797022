// The energy that effort buys, on one instance.
import type { EChartsOption, ScatterSeriesOption } from 'echarts';
import { counted, energyText } from '../../text.ts';
import { solverStyle } from '../solver-style.ts';
import { EFFORT_UNITS, effortText, meanEnergyText } from '../wording.ts';
import { curvesOption } from './curves.ts';
import { effortAxisName, withinText } from './effort-charts.ts';
import type { Panel, PanelEntry } from './panels.ts';
import { axisNameFor, logAxis, MARKER_SIZE, nameAxis, pointTooltip } from './parts.ts';

const LARGEST_DISC = 26;
/** Before this share of the whole descent, curves only show that every search starts from nothing. */
const OPENING = 0.5;
const MOST_DECADES = 3;

const ENERGY_AXIS = {
  type: 'value',
  minInterval: 1,
  axisLine: { onZero: false },
  axisLabel: { formatter: energyText },
} as const;

export function energyChart(panel: Panel): EChartsOption | null {
  const end = Math.max(...panel.entries.map(({ result }) => result.curve.at(-1)?.[0] ?? 0));
  const curves = panel.entries.map((entry) => {
    const { curve } = entry.result;
    const last = curve.at(-1)?.[1] ?? 0;
    const from = (curve.at(-1)?.[0] ?? 0) / 10 ** MOST_DECADES;
    const points = curve.filter(([spent, energy]) => spent >= from && energy <= OPENING * last);
    // Runs that have all hit keep their energy, so their curve goes on beside the others.
    return { ...entry, points: points.length > 0 && entry.horizon === null ? [...points, [end, last]] : points };
  });
  const efforts = curves.flatMap(({ points }) => points.map(([spent]) => spent));
  if (efforts.length === 0) return null;
  return {
    ...curvesOption(curves, 'log', { x: withinText(panel), y: meanEnergyText }),
    xAxis: logAxis(effortAxisName(panel), efforts),
    yAxis: { ...ENERGY_AXIS, name: 'Mean best energy', scale: true },
  };
}

function discsOf({ name, style, result: { atBudget } }: PanelEntry, at: number): ScatterSeriesOption[] {
  if (!atBudget || atBudget.mean === null) return [];
  const { counts, runs, mean, cutShort } = atBudget;
  const { colour, marker } = solverStyle(style);
  return [
    {
      type: 'scatter',
      itemStyle: { color: 'transparent', borderColor: colour, borderWidth: 1, opacity: 1 },
      data: counts.map(([energy, times]) => ({
        value: [energy, at],
        symbolSize: Math.max(2, LARGEST_DISC * Math.sqrt(times / runs)),
      })),
      tooltip: pointTooltip(
        ({ dataIndex }) => `${name}: ${counted(counts[dataIndex][1], 'run')} at ${energyText(counts[dataIndex][0])}`,
      ),
    },
    {
      type: 'scatter',
      symbol: `path://${marker}`,
      symbolSize: MARKER_SIZE + 1,
      itemStyle: { color: colour, opacity: 1 },
      data: [[mean, at]],
      tooltip: pointTooltip(() => `${name}: mean ${cutShort > 0 ? '≤ ' : ''}${meanEnergyText(mean)}`),
    },
  ];
}

function budgetLabel({ name, result: { atBudget } }: PanelEntry): string {
  if (!atBudget || atBudget.mean === null) return `${name} (unknown)`;
  return atBudget.cutShort > 0 ? `${name} (cut off)` : name;
}

/** Energies are few and whole, so a disc for each says more than a box would. */
export function budgetChart({ name, effort, entries }: Panel): EChartsOption | null {
  const energies = entries.flatMap(({ result }) => result.atBudget?.counts.map(([energy]) => energy) ?? []);
  if (energies.length === 0) return null;
  const [budget, ...others] = new Set(entries.map(({ row }) => row.budget));
  const spent =
    budget === null || others.length > 0
      ? 'each budget'
      : `${effortText(budget)} ${EFFORT_UNITS[effort].replace('seconds', 's')}`;
  const [least, most] = [Math.min(...energies) - 1, Math.max(...energies) + 1];
  const step = [1, 2, 5, 10, 20, 50].find((size) => most - least <= 7 * size) ?? 100;
  return {
    grid: { top: 8 },
    xAxis: {
      ...ENERGY_AXIS,
      name: axisNameFor(`Energy at ${spent}`, name),
      min: step * Math.floor(least / step),
      max: step * Math.ceil(most / step),
      interval: step,
    },
    yAxis: nameAxis(entries.map(budgetLabel)),
    series: entries.flatMap((entry, at) => discsOf(entry, at)),
  };
}
