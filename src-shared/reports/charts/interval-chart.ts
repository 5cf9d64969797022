import type { EChartsOption, SeriesOption } from 'echarts';
import { SERIES_COLOURS } from '../../drawing/palette.ts';
import { shortNumber, type ReportChart } from '../report.ts';

const ROW_HEIGHT = 22;
const AXIS_HEIGHT = 80;
const LABEL_WIDTH = 290;
const LEGEND_HEIGHT = 24;
/** Shapes repeat what the colours say. */
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle'];

export interface IntervalRow {
  name: string;
  /** Rows of one name share a line, and are told apart by this. */
  series?: string;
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
  const values = rows.flatMap(({ value, interval }) => [value, interval?.low ?? value, interval?.high ?? value]);
  if (unity) values.push(0.8, 1.25);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  // Doublings suit ratios near 1, which would be lost between 0.1 and 10.
  const logBase = unity && most / least < 30 ? 2 : 10;
  const power = (value: number): number => Math.log(value) / Math.log(logBase);
  const [min, max] = [logBase ** Math.floor(power(least)), logBase ** (Math.floor(power(most)) + 1)];
  const names = [...new Set(rows.map(({ name }) => name))];
  const groups = [...Map.groupBy(rows, ({ series }) => series)];
  const legendHeight = groups.length > 1 ? LEGEND_HEIGHT : 0;

  const series = groups.flatMap(([name, members], at): SeriesOption[] => {
    const color = SERIES_COLOURS[at];
    const whiskers = members.flatMap((row) =>
      row.interval ? [row.interval.low, row.interval.high, NaN].map((end) => [end, names.indexOf(row.name)]) : [],
    );
    return [
      { type: 'line', data: whiskers, symbol: 'none', silent: true, lineStyle: { color, width: 2 } },
      {
        type: 'scatter',
        name,
        data: members.map((row) => [row.value, names.indexOf(row.name)]),
        symbol: SYMBOLS[at],
        symbolSize: 8,
        itemStyle: { color, opacity: 1 },
        markLine:
          unity && at === 0
            ? { silent: true, label: { formatter: unity, position: 'start' }, data: [{ xAxis: 1 }] }
            : undefined,
      },
    ];
  });
  const option: EChartsOption = {
    ...(groups.length > 1 && { legend: { show: true, selectedMode: false } }),
    grid: { top: (unity ? 24 : 8) + legendHeight },
    tooltip: {
      formatter(item) {
        const { seriesIndex = 0, dataIndex } = [item].flat()[0];
        const [group, members] = groups[Math.floor(seriesIndex / 2)];
        const { name, value, interval } = members[dataIndex];
        const range = interval ? ` (${shortNumber(interval.low)} to ${shortNumber(interval.high)})` : '';
        return `${name}\n${group ? `${group}: ` : ''}${shortNumber(value)}${range}`;
      },
    },
    xAxis: { type: 'log', name: `${axis}, log scale`, logBase, min, max, axisLabel: { formatter: shortNumber } },
    yAxis: {
      type: 'category',
      inverse: true,
      data: names,
      axisLine: { onZero: false },
      axisLabel: { interval: 0, width: LABEL_WIDTH, overflow: 'truncate' },
    },
    series,
  };
  return { option, height: AXIS_HEIGHT + legendHeight + ROW_HEIGHT * names.length };
}
