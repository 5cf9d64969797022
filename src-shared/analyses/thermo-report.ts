// The charts and tables of one or more densities of states, for the window and for a saved report.
import type { EChartsOption, SeriesOption } from 'echarts';
import { solverStyle } from '../compare/solver-style.ts';
import { tableOf, type Report, type ReportChart, type ReportTable } from '../reports/report.ts';
import { energyText, formatNumber, withTrueMinus } from '../text.ts';
import { QUANTITIES, type Quantity, type Temperature } from '../thermo/curves.ts';
import type { ThermoResult } from '../thermo/result.ts';

const TEMPERATURE_AXIS = 'Temperature (contacts, k = 1)';
const QUANTITY_NAMES: Readonly<Record<Quantity, { title: string; axis: string; range?: [number, number] }>> = {
  heatCapacity: { title: 'Heat capacity', axis: 'Heat capacity (k)', range: [0, Infinity] },
  groundStateShare: { title: 'Share of the ground state', axis: 'Share', range: [0, 1] },
  energy: { title: 'Mean energy', axis: 'Energy (contacts)' },
  radiusOfGyration: { title: 'Radius of gyration', axis: 'Root mean square (bonds)' },
  entropy: { title: 'Entropy', axis: 'Entropy (k)' },
};
export const BAND_NOTE = 'A band is two standard errors either way. An exact count has none.';

type Point = [x: number, y: number, error: number];

function bandedLine(
  name: string,
  style: number,
  points: readonly Point[],
  [least, most] = [-Infinity, Infinity],
  hasDots = false,
): SeriesOption[] {
  const { colour: color, dash } = solverStyle(style);
  const line: SeriesOption = {
    type: 'line',
    name,
    data: points.map(([x, y]) => [x, y]),
    showSymbol: hasDots,
    symbol: 'circle',
    symbolSize: 5,
    itemStyle: { color },
    lineStyle: { color, width: 1.75, type: dash.length > 0 ? dash : 'solid' },
  };
  if (points.every(([, , error]) => error === 0)) return [line];
  // One closed outline, out along the top and back along the bottom.
  const edge = (sign: number): number[][] =>
    points.map(([x, y, error]) => [x, Math.min(most, Math.max(least, y + 2 * sign * error))]);
  const data = [...edge(1), ...edge(-1).reverse()];
  return [
    line,
    {
      type: 'line',
      name,
      data,
      symbol: 'none',
      silent: true,
      lineStyle: { opacity: 0 },
      areaStyle: { color, opacity: 0.22 },
    },
  ];
}

function chartOf(
  results: readonly ThermoResult[],
  axes: Pick<EChartsOption, 'xAxis' | 'yAxis'>,
  series: SeriesOption[],
): EChartsOption {
  return {
    ...(results.length > 1 ? { legend: {} } : { grid: { top: 16 } }),
    tooltip: {
      trigger: 'axis',
      formatter(items) {
        const lines = [items].flat().filter(({ seriesIndex = 0 }) => !('areaStyle' in series[seriesIndex]));
        const texts = lines.map(
          ({ seriesName, value }) =>
            `${seriesName}: ${(value as number[])
              .map((one) => formatNumber(one, 3))
              .reverse()
              .join(' at ')}`,
        );
        return withTrueMinus(texts.join('\n'));
      },
    },
    ...axes,
    series,
  };
}

const withMinus = { formatter: (value: number) => energyText(value) };

function curveChart(results: readonly ThermoResult[], quantity: Quantity): ReportChart {
  const { title, axis, range } = QUANTITY_NAMES[quantity];
  const series = results.flatMap(({ name, curves }, at) =>
    bandedLine(
      name,
      at,
      curves.map((point) => [point.temperature, point[quantity], point.errors[quantity]]),
      range,
    ),
  );
  const option = chartOf(
    results,
    {
      xAxis: { type: 'value', name: TEMPERATURE_AXIS, min: 0, axisLine: { onZero: false } },
      yAxis: { type: 'value', name: axis, scale: !range, axisLabel: withMinus },
    },
    series,
  );
  return { title, option };
}

function densityChart(results: readonly ThermoResult[]): ReportChart {
  const series = results.flatMap(({ name, density }, at) =>
    bandedLine(
      name,
      at,
      density.map(({ energy, logCount, error }) => [energy, logCount, error]),
      undefined,
      density.length < 60,
    ),
  );
  const axes: Pick<EChartsOption, 'xAxis' | 'yAxis'> = {
    xAxis: { type: 'value', name: 'Energy (contacts)', minInterval: 1, axisLabel: withMinus },
    yAxis: { type: 'value', name: 'ln g(E)', axisLine: { onZero: false }, axisLabel: withMinus },
  };
  return { title: 'Density of states', option: chartOf(results, axes, series) };
}

export function thermoCharts(results: readonly ThermoResult[]): ReportChart[] {
  return [
    ...(Object.keys(QUANTITY_NAMES) as Quantity[]).map((quantity) => curveChart(results, quantity)),
    densityChart(results),
  ];
}

export function temperatureText({ temperature, error }: Temperature): string {
  return error > 0 ? `${temperature.toFixed(3)} ± ${Math.max(0.001, error).toFixed(3)}` : temperature.toFixed(3);
}

export function countText({ count, logCount }: ThermoResult['density'][number]): string {
  if (count !== null) return BigInt(count).toLocaleString('en');
  const rounded = Number(Math.exp(logCount).toPrecision(3));
  return rounded < 1e9 ? formatNumber(rounded) : rounded.toExponential(2).replace('e+', 'e');
}

/** A large error is of a factor: the count may be that many times larger or smaller. */
function countWithError(level: ThermoResult['density'][number]): string {
  if (level.count !== null) return countText(level);
  const factor = Math.exp(level.error);
  return factor < 1.3
    ? `${countText(level)} ± ${Math.max(0.1, 100 * level.error).toFixed(1)}%`
    : `${countText(level)} ×/÷ ${formatNumber(factor, 1)}`;
}

export function densityTable(results: readonly ThermoResult[]): ReportTable {
  const rows = results.flatMap(({ name, density }) => density.map((level) => ({ name, ...level })));
  return tableOf(
    'Density of states',
    rows,
    [
      { title: 'Name', cell: ({ name }) => (results.length > 1 ? name : null), optional: true },
      { title: 'Energy', cell: ({ energy }) => energy },
      { title: 'Folds', cell: (level) => ({ value: level.count ?? Math.exp(level.logCount), text: countText(level) }) },
      { title: 'Logarithm', cell: ({ logCount }) => logCount, decimals: 4 },
      {
        title: 'Standard error',
        cell: ({ count, error }) => (count === null ? error : null),
        decimals: 4,
        optional: true,
      },
    ],
    'Folds start from a fixed site, in every orientation. The logarithm is the natural one.',
  );
}

export function curvesTable(results: readonly ThermoResult[]): ReportTable {
  const rows = results.flatMap(({ name, curves }) => curves.map((point) => ({ name, ...point })));
  const hasErrors = results.some(({ exact }) => !exact);
  return tableOf('Against temperature', rows, [
    { title: 'Name', cell: ({ name }) => (results.length > 1 ? name : null), optional: true },
    { title: 'Temperature', cell: ({ temperature }) => temperature, decimals: 2 },
    ...QUANTITIES.flatMap((quantity) => {
      const { title } = QUANTITY_NAMES[quantity];
      const value = { title, cell: (row: (typeof rows)[number]) => row[quantity], decimals: 3 };
      return hasErrors
        ? [value, { title: `${title}, error`, cell: (row: (typeof rows)[number]) => row.errors[quantity], decimals: 3 }]
        : [value];
    }),
  ]);
}

export function summaryTable(results: readonly ThermoResult[]): ReportTable {
  const shown = (one: Temperature | null): { value: number; text: string } | null =>
    one && { value: one.temperature, text: temperatureText(one) };
  return tableOf(
    'Summary',
    results,
    [
      { title: 'Name', cell: ({ name }) => name },
      { title: 'Lattice', cell: ({ lattice }) => lattice },
      { title: 'Density', cell: ({ exact }) => (exact ? 'exact' : 'estimated') },
      { title: 'Lowest energy', cell: ({ density }) => density[0].energy },
      {
        title: 'Folds there',
        cell: ({ density: [level] }) => ({
          value: level.count ?? Math.exp(level.logCount),
          text: countWithError(level),
        }),
      },
      { title: 'Folding temperature', cell: ({ foldingTemperature }) => shown(foldingTemperature) },
      { title: 'Peaks of heat capacity', cell: ({ peaks }) => peaks.map(temperatureText).join(', ') || null },
    ],
    'At the folding temperature, the ground states hold half the weight. Errors are standard errors.',
  );
}

export function thermoReport(results: readonly ThermoResult[]): Report {
  const title = `Thermodynamics of ${results.map(({ name }) => name).join(', ')}`;
  const caveats = results.flatMap(({ name, warnings }) => warnings.map((warning) => `${name}: ${warning}`));
  const summary = results.map(({ name, sequence }) => `${name}: ${sequence}.`).join(' ');
  const charts = { kind: 'charts', charts: thermoCharts(results), note: BAND_NOTE, forColumn: true } as const;
  return {
    title,
    sections: [
      {
        title,
        summary,
        blocks: [{ ...summaryTable(results), caveats }, charts, densityTable(results), curvesTable(results)],
      },
    ],
  };
}
