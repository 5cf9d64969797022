// What the charts of a comparison share, so that an experiment looks the same in each.
import type { DefaultLabelFormatterCallbackParams as Point, EChartsOption, LineSeriesOption } from 'echarts';
import type { EffortMeasure } from '#shared/compare/run-comparison.ts';
import { EFFORT_UNITS, effortText } from '#shared/compare/wording.ts';
import { SERIES_COLOURS } from '#shared/drawing/palette.ts';
import { formatNumber } from '#shared/text.ts';

interface LogAxis {
  type: 'log';
  name: string;
  min: number;
  max: number;
  minorTick: { show: boolean; splitNumber: number };
  axisLabel: { formatter: (value: number) => string };
}

const DASHES = ['solid', 'dashed', 'dotted'] as const;
const LABEL = { start: 16, end: 13 };
const LEGEND_ENTRY = { width: 235, textWidth: 190, height: 20 };
const MOST_IN_A_TOOLTIP = 12;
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
  return `10${[...String(Math.round(Math.log10(value)))].map((sign) => SUPERSCRIPTS[sign]).join('')}`;
}

/** A log axis over whole decades, which holds all the positive values given. */
export function effortAxis(effort: EffortMeasure, values: readonly number[], what = 'Effort'): LogAxis {
  const powers = values.filter((value) => value > 0).map(Math.log10);
  const low = Math.floor(Math.min(...powers));
  const high = Math.max(low + 1, Math.ceil(Math.max(...powers)));
  return {
    type: 'log',
    name: `${what} (${EFFORT_UNITS[effort]})`,
    min: 10 ** low,
    max: 10 ** high,
    minorTick: { show: true, splitNumber: 9 },
    axisLabel: { formatter: low >= -3 && high <= 4 ? (value) => formatNumber(value, 3) : powerText },
  };
}

/** Sequences give way first. Both ends are kept, since the number leads a label and the solver ends it. */
function briefLabel(label: string): string {
  const brief = label.replace(/H{6,}|P{6,}/g, (run) => run[0] + run.length).replace(/([HP]{10})[HP]{2,}/g, '$1…');
  const letters = [...brief];
  if (letters.length <= LABEL.start + LABEL.end + 1) return brief;
  return [...letters.slice(0, LABEL.start), '…', ...letters.slice(-LABEL.end)].join('');
}

export function experimentAxis(labels: string[]): EChartsOption['yAxis'] {
  return {
    type: 'category',
    data: labels,
    inverse: true,
    axisLabel: { formatter: briefLabel, interval: 0 },
  };
}

export const LEGEND = { itemStyle: { opacity: 0 }, itemGap: 8, left: 8, right: 8 };

/** The room above a plot for a legend of so many rows. */
export function legendHeight(rows: number): number {
  return 18 + LEGEND_ENTRY.height * rows;
}

/** A legend in as many columns as fit. It is never paged, since a saved figure must name every curve. */
export function wrappingLegend(entries: number): EChartsOption {
  return {
    legend: {
      ...LEGEND,
      formatter: briefLabel,
      textStyle: { width: LEGEND_ENTRY.textWidth, overflow: 'truncate', backgroundColor: 'transparent', fontSize: 11 },
    },
    grid: { top: legendHeight(entries) },
    media: [2, 3, 4].map((columns) => ({
      query: { minWidth: columns * LEGEND_ENTRY.width - 20 },
      option: { grid: { top: legendHeight(Math.ceil(entries / columns)) } },
    })),
  };
}

/** `text` is shown as plain text. */
export function pointTooltip(text: (point: Point) => string): { formatter: (given: Point | Point[]) => string } {
  return { formatter: (given) => [given].flat().map(text).join('\n') };
}

/** Reads every curve at the effort under the pointer, where ECharts would give only the one that has a point there. */
export function curvesTooltip(
  effort: EffortMeasure,
  curves: readonly { name: string; data: readonly (readonly number[])[] }[],
  text: (height: number) => string,
): EChartsOption['tooltip'] {
  return {
    trigger: 'axis',
    formatter(given) {
      const [{ value, seriesName }] = [given].flat();
      const [spent] = value as number[];
      const lines = curves
        .filter(({ name, data }) => data.length > 0 && (curves.length <= MOST_IN_A_TOOLTIP || name === seriesName))
        .map(({ name, data }) => `${name}: ${text(data.findLast(([at]) => at <= spent)?.[1] ?? 0)}`);
      return [`Within ${effortText(spent)} ${EFFORT_UNITS[effort]}`, ...lines].join('\n');
    },
  };
}
