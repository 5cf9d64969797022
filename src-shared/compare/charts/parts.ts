// What the charts of a comparison share. Each must be legible 85 mm wide, and in grey.
import type { DefaultLabelFormatterCallbackParams as Point, EChartsOption, LineSeriesOption } from 'echarts';
import type { Estimate } from '../../statistics/bootstrap.ts';
import { formatNumber } from '../../text.ts';
import { solverStyle } from '../solver-style.ts';

export interface Named {
  name: string;
  style: number;
}

export interface LogAxis {
  type: 'log';
  name: string;
  min: number;
  max: number;
  minorTick: { show: boolean; splitNumber: number };
  axisLine: { onZero: boolean };
  axisLabel: { formatter: (value: number) => string };
}

export const MARKER_SIZE = 7;
const LONGEST_AXIS_NAME = 34;
const LABEL = { start: 23, end: 18 };
const SUPERSCRIPTS: Readonly<Record<string, string>> = Object.fromEntries(
  [...'-0123456789'].map((sign, at) => [sign, '⁻⁰¹²³⁴⁵⁶⁷⁸⁹'[at]]),
);

export function lineOf({ name, style }: Named): LineSeriesOption {
  const { colour, dash, marker } = solverStyle(style);
  return {
    type: 'line',
    name,
    color: colour,
    symbol: `path://${marker}`,
    symbolSize: MARKER_SIZE,
    showAllSymbol: true,
    lineStyle: { type: dash.length > 0 ? dash : 'solid', width: 1.6 },
  };
}

function powerText(value: number): string {
  return `10${[...String(Math.round(Math.log10(value)))].map((sign) => SUPERSCRIPTS[sign]).join('')}`;
}

/** Over whole decades, which hold all the positive values given. There must be one. */
export function logAxis(name: string, values: readonly number[]): LogAxis {
  const powers = values.filter((value) => value > 0).map(Math.log10);
  const low = Math.floor(Math.min(...powers));
  const high = Math.max(low + 1, Math.ceil(Math.max(...powers)));
  return {
    type: 'log',
    name,
    min: 10 ** low,
    max: 10 ** high,
    minorTick: { show: true, splitNumber: 9 },
    axisLine: { onZero: false },
    axisLabel: { formatter: low >= -3 && high <= 4 ? (value) => formatNumber(value, 3) : powerText },
  };
}

/** Both ends are kept, since either may be what tells a name from its neighbours. */
export function briefLabel(label: string): string {
  const letters = [...label];
  if (letters.length <= LABEL.start + LABEL.end + 1) return label;
  return [...letters.slice(0, LABEL.start), '…', ...letters.slice(-LABEL.end)].join('');
}

/** A saved figure has no title, so its axis says what it is of: on a second line, if one would be too long. */
export function axisNameFor(quantity: string, subject: string): string {
  const name = `${quantity}, ${subject}`;
  return name.length <= LONGEST_AXIS_NAME ? name : `${quantity}\n${briefLabel(subject)}`;
}

export function nameAxis(names: readonly string[]): EChartsOption['yAxis'] {
  return {
    type: 'category',
    data: [...names],
    inverse: true,
    axisLine: { onZero: false },
    axisLabel: { formatter: briefLabel, interval: 0, width: 110, overflow: 'break' },
  };
}

/** Its keys are long enough to show a dash on each side of the marker. */
export function legendOf(entries: readonly Named[]): EChartsOption['legend'] {
  return {
    data: entries.map(({ name }) => name),
    formatter: briefLabel,
    itemWidth: 34,
    itemHeight: 9,
    textStyle: { fontSize: 11 },
  };
}

/** `text` is shown as plain text. */
export function pointTooltip(text: (point: Point) => string): { formatter: (given: Point | Point[]) => string } {
  return { formatter: (given) => [given].flat().map(text).join('\n') };
}

export type Cost = Pick<Estimate, 'value' | 'interval'>;

/** What an axis must hold to show it. An open interval gets some room for its arrow. */
export function extentOf({ value, interval }: Cost): number[] {
  return interval ? [interval.low, value, interval.high ?? 2 * value] : [value];
}

/** A solver's marker on a bar. `place` gives the point for a cost, and an interval with no upper limit runs to `edge`. */
export function costSeries(
  owner: Named,
  { value, interval }: Cost,
  edge: number,
  place: (cost: number) => number[],
): LineSeriesOption {
  const upright = place(0)[0] === place(1)[0];
  const arrow = { symbol: 'arrow', symbolSize: 6, symbolRotate: upright ? 0 : -90 };
  const dot = { value: place(value) };
  return {
    ...lineOf(owner),
    lineStyle: { width: 1 },
    data: interval
      ? [
          { value: place(interval.low), symbol: 'none' },
          dot,
          { value: place(interval.high ?? edge), ...(interval.high === null ? arrow : { symbol: 'none' }) },
        ]
      : [dot],
  };
}

/** Room for a plot, and for a legend that takes a line for every three names. */
export function heightWithLegend(entries: readonly Named[], plot = 235): number {
  return plot + 22 * Math.ceil(entries.length / 3);
}
