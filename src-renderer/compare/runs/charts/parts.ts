// What the charts of a comparison share, so that an experiment looks the same in each.
import type { DefaultLabelFormatterCallbackParams as Point, EChartsOption, LineSeriesOption } from 'echarts';
import type { EffortMeasure } from '#shared/api/compare-runs.ts';
import { EFFORT_UNITS } from '#shared/compare/wording.ts';
import { SERIES_COLOURS } from '#shared/drawing/palette.ts';
import { formatNumber } from '#shared/text.ts';

interface LogAxis {
  type: 'log';
  name: string;
  min: number;
  max: number;
  minorTick: { show: boolean };
  axisLabel: { formatter: (value: number) => string };
}

const DASHES = ['solid', 'dashed', 'dotted'] as const;
const LABEL_WIDTH = 170;
const SUPERSCRIPTS: Readonly<Record<string, string>> = Object.fromEntries(
  [...'-0123456789'].map((sign, at) => [sign, '⁻⁰¹²³⁴⁵⁶⁷⁸⁹'[at]]),
);

export function colourAt(at: number): string {
  return SERIES_COLOURS[at % SERIES_COLOURS.length];
}

/** Once the colours run out, they come round again with another dash. */
export function lineAt(at: number): LineSeriesOption {
  const type = DASHES[Math.floor(at / SERIES_COLOURS.length) % DASHES.length];
  return { type: 'line', showSymbol: false, color: colourAt(at), lineStyle: { type, width: 2 } };
}

function powerText(value: number): string {
  const power = Math.round(Math.log10(value));
  return power >= -2 && power <= 3
    ? formatNumber(value, 2)
    : `10${[...String(power)].map((sign) => SUPERSCRIPTS[sign]).join('')}`;
}

/** A log axis over whole decades, which holds all the positive values given. */
export function effortAxis(effort: EffortMeasure, values: readonly number[], what = 'Effort'): LogAxis {
  const powers = values.filter((value) => value > 0).map(Math.log10);
  const low = Math.floor(Math.min(...powers));
  return {
    type: 'log',
    name: `${what} (${EFFORT_UNITS[effort]})`,
    min: 10 ** low,
    max: 10 ** Math.max(low + 1, Math.ceil(Math.max(...powers))),
    minorTick: { show: true },
    axisLabel: { formatter: powerText },
  };
}

export function experimentAxis(labels: string[]): EChartsOption['yAxis'] {
  return {
    type: 'category',
    data: labels,
    inverse: true,
    axisLabel: { width: LABEL_WIDTH, overflow: 'truncate', interval: 0 },
  };
}

export const LEGEND: EChartsOption['legend'] = { type: 'scroll', itemStyle: { opacity: 0 } };

/** `text` is shown as plain text. */
export function pointTooltip(text: (point: Point) => string): { formatter: (given: Point | Point[]) => string } {
  return { formatter: (given) => [given].flat().map(text).join('\n') };
}
