// Figures over all instances.
import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { ReportChart } from '../../reports/report.ts';
import { formatNumber } from '../../text.ts';
import type { GrowthLine } from '../growth-lines.ts';
import type { Ranking, SolverComparison } from '../solver-comparison.ts';
import { CRITERION_NAMES, EFFORT_UNITS, estimateText, factorText, shownInterval } from '../wording.ts';
import { curvesOption } from './curves.ts';
import {
  briefLabel,
  costSeries,
  extentOf,
  heightWithLegend,
  legendOf,
  lineOf,
  logAxis,
  pointTooltip,
  type LogAxis,
} from './parts.ts';

const BAR_HEIGHT = 9;
/** More would not fit a page. */
const MOST_BARS = 120;

/** In doublings where the solvers are close, since one decade would crowd them all at its start. */
function factorAxis(name: string, most: number): LogAxis & { logBase?: number } {
  const axis = logAxis(name, [1, most]);
  if (most > 32) return axis;
  return {
    ...axis,
    logBase: 2,
    max: 2 ** Math.max(1, Math.ceil(Math.log2(most))),
    minorTick: { ...axis.minorTick, show: false },
  };
}

export function profileChart({ solvers, effort }: SolverComparison, { by, profiles }: Ranking): ReportChart {
  const isRatio = by === 'time';
  const furthest = Math.max(0, ...profiles.flat().map(([distance]) => distance));
  const xAxis = isRatio
    ? factorAxis(`Factor over the best solver’s ${effort === 'seconds' ? 'time' : 'probes'}`, 1.1 * furthest)
    : ({
        type: 'value',
        name: 'Mean energy above the lowest',
        min: 0,
        max: Math.ceil(1.1 * furthest) || 1,
        axisLabel: { showMaxLabel: false },
      } as const);
  const curves = profiles.map((steps, at) => {
    const start = steps.at(0)?.[0] === xAxis.min ? [] : [[xAxis.min, 0]];
    const points = [...start, ...steps, [xAxis.max, steps.at(-1)?.[1] ?? 0]].map(([x, share]) => [x, 100 * share]);
    return { ...solvers[at], points };
  });
  const text = {
    x: (distance: number) => `Within ${isRatio ? factorText(distance) : formatNumber(distance, 2)} of the best`,
    y: (percent: number) => `${formatNumber(percent)}% of instances`,
  };
  const option: EChartsOption = {
    ...curvesOption(curves, isRatio ? 'log' : 'linear', text),
    xAxis,
    yAxis: { type: 'value', name: 'Instances within it (%)', min: 0, max: 100 },
  };
  return {
    title: 'Performance profile',
    subtitle: `The share of instances on which a solver’s ${CRITERION_NAMES[by]} is so near the best. Higher is better.`,
    option: profiles.length > 0 ? option : null,
    empty: 'A profile needs two instances that rank every solver.',
    height: heightWithLegend(solvers),
  };
}

/** Null with no hit, or with too many to draw. */
export function runTimeChart({ solvers, instances, effort }: SolverComparison): ReportChart | null {
  const rows = instances.filter(({ results }) => results.some((result) => result?.expectedRunTime?.value));
  if (rows.length === 0 || rows.length * solvers.length > MOST_BARS) return null;
  const bars = rows.flatMap(({ name, results }, row) =>
    results.flatMap((result, at) => {
      if (!result?.expectedRunTime?.value) return [];
      const cost = { value: result.expectedRunTime.value, interval: shownInterval(result) };
      return { name, cost, solver: solvers[at], y: row + (at + 1) / (solvers.length + 1) };
    }),
  );
  const xAxis = logAxis(
    `Expected run time (${EFFORT_UNITS[effort]})`,
    bars.flatMap(({ cost }) => extentOf(cost)),
  );
  const option: EChartsOption = {
    legend: legendOf(solvers),
    xAxis,
    // The names are on one axis, and the bars are placed within their bands on another.
    yAxis: [
      { type: 'value', min: 0, max: rows.length, inverse: true, show: false },
      {
        type: 'category',
        position: 'left',
        inverse: true,
        data: rows.map(({ name }) => name),
        axisLine: { onZero: false },
        splitLine: { show: true },
        axisLabel: { formatter: briefLabel, interval: 0, width: 90, overflow: 'break' },
      },
    ],
    series: [
      ...solvers.map((solver) => ({ ...lineOf(solver), data: [] })),
      ...bars.map(({ name, cost, solver, y }) => ({
        ...costSeries(solver, cost, xAxis.max, (value) => [value, y]),
        tooltip: pointTooltip(() => `${solver.name} on ${name}\n${estimateText(cost)}`),
      })),
    ],
  };
  return {
    title: 'Expected run time',
    subtitle:
      'All effort ÷ hits, with its 95% interval. An arrow has no upper limit, and a solver with no hit has no mark.',
    option,
    height: heightWithLegend(solvers, 70 + rows.length * Math.max(28, BAR_HEIGHT * (solvers.length + 1))),
  };
}

export function growthChart({ effort }: SolverComparison, given: readonly GrowthLine[]): ReportChart {
  // A solver's second line, on another lattice or plan, must not look like its first.
  const lines = given.map((line, at) =>
    given.findIndex(({ style }) => style === line.style) < at
      ? { ...line, style: Math.max(...given.map(({ style }) => style)) + at }
      : line,
  );
  const fitted = lines.map(({ points, fit }) =>
    [Math.min, Math.max]
      .map((pick) => pick(...points.map(({ length }) => length)))
      .map((length) => [length, fit.coefficient * fit.rate ** length]),
  );
  const yAxis = logAxis(`ERT (${EFFORT_UNITS[effort]})`, [
    ...lines.flatMap(({ points }) => points.flatMap(({ cost }) => extentOf(cost))),
    ...fitted.flat().map(([, cost]) => cost),
  ]);
  const series = lines.flatMap((line, at): LineSeriesOption[] => [
    { ...lineOf(line), data: fitted[at], showSymbol: false, silent: true },
    ...line.points.map(({ instance, length, cost }) => ({
      ...costSeries(line, cost, yAxis.max, (value) => [length, value]),
      tooltip: pointTooltip(() => `${line.name} on ${instance}\n${estimateText(cost)}`),
    })),
  ]);
  return {
    title: 'Cost against length',
    subtitle: 'Expected run time with its 95% interval, and the fitted growth.',
    option: {
      legend: legendOf(lines),
      xAxis: { type: 'value', name: 'Length (beads)', scale: true, boundaryGap: ['3%', '3%'], minInterval: 1 },
      yAxis,
      series,
    },
    height: heightWithLegend(lines),
  };
}
