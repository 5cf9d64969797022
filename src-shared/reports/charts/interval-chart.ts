import type { EChartsOption } from 'echarts';
import { SERIES_COLOURS } from '../../drawing/palette.ts';
import { shortNumber, type ReportChart } from '../report.ts';

const ROW_HEIGHT = 22;
const AXIS_HEIGHT = 80;
const LABEL_WIDTH = 290;

export interface IntervalRow {
  name: string;
  /** Above zero. */
  value: number;
  interval: { low: number; high: number } | null;
}

export interface IntervalLook {
  axis: string;
  /** Marks 1, for ratios. */
  unity?: string;
}

/** A dot and a whisker for each row, on a log axis. */
export function intervalChart(
  rows: readonly IntervalRow[],
  { axis, unity }: IntervalLook,
): Pick<ReportChart, 'option' | 'height'> {
  if (rows.length === 0) return { option: null, height: AXIS_HEIGHT };
  const [color] = SERIES_COLOURS;
  const values = rows.flatMap(({ value, interval }) => [value, interval?.low ?? value, interval?.high ?? value]);
  if (unity) values.push(0.8, 1.25);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  // Doublings suit ratios near 1, which would be lost between 0.1 and 10.
  const logBase = unity && most / least < 30 ? 2 : 10;
  const power = (value: number): number => Math.log(value) / Math.log(logBase);
  const [min, max] = [logBase ** Math.floor(power(least)), logBase ** (Math.floor(power(most)) + 1)];
  const whiskers = rows.flatMap(({ interval }, at) =>
    interval
      ? [
          [interval.low, at],
          [interval.high, at],
          [NaN, at],
        ]
      : [],
  );
  const option: EChartsOption = {
    grid: { top: unity ? 24 : 8 },
    tooltip: {
      formatter(item) {
        const { name, value, interval } = rows[[item].flat()[0].dataIndex];
        const range = interval ? ` (${shortNumber(interval.low)} to ${shortNumber(interval.high)})` : '';
        return `${name}\n${shortNumber(value)}${range}`;
      },
    },
    xAxis: { type: 'log', name: `${axis}, log scale`, logBase, min, max, axisLabel: { formatter: shortNumber } },
    yAxis: {
      type: 'category',
      inverse: true,
      data: rows.map(({ name }) => name),
      axisLine: { onZero: false },
      axisLabel: { interval: 0, width: LABEL_WIDTH, overflow: 'truncate' },
    },
    series: [
      { type: 'line', data: whiskers, symbol: 'none', silent: true, lineStyle: { color, width: 2 } },
      {
        type: 'scatter',
        data: rows.map(({ value }, at) => [value, at]),
        symbolSize: 8,
        itemStyle: { color, opacity: 1 },
        markLine: unity
          ? { silent: true, label: { formatter: unity, position: 'start' }, data: [{ xAxis: 1 }] }
          : undefined,
      },
    ],
  };
  return { option, height: AXIS_HEIGHT + ROW_HEIGHT * rows.length };
}
