import type { EChartsOption, LineSeriesOption, ScatterSeriesOption } from 'echarts';
import type { WalkOverview, WalkStep } from '#shared/api/walks.ts';
import { SERIES_COLOURS, type Palette } from '#shared/drawing/palette.ts';
import { formatNumber } from '#shared/text.ts';
import { formatValue } from './neighbourhood.ts';

type Point = [step: number, value: number];

const NEAR_TARGET = 3;
const [VALUE_COLOUR, RESTART_COLOUR, BEST_COLOUR] = SERIES_COLOURS;

function valueChart(
  [first, last]: [number, number],
  [lowest, highest]: [number, number],
  series: (LineSeriesOption | ScatterSeriesOption)[],
): EChartsOption {
  return {
    grid: { top: 8, bottom: 0, left: 0, right: 44 },
    xAxis: {
      type: 'value',
      name: 'Step',
      nameGap: 24,
      min: first,
      max: Math.max(last, first + 1),
      minInterval: 1,
      splitLine: { show: false },
      axisLine: { onZero: false },
    },
    yAxis: {
      type: 'value',
      name: 'Value',
      nameGap: 26,
      min: lowest,
      max: Math.max(highest, lowest + 1),
      minInterval: 1,
      splitNumber: 3,
      axisLabel: { formatter: formatValue },
      axisLine: { onZero: false },
    },
    tooltip: {
      formatter(point) {
        const { seriesName, value } = [point].flat()[0];
        const [step, height] = value as Point;
        return `${seriesName} at step ${formatNumber(step)}: ${formatValue(height)}`;
      },
    },
    series,
  };
}

function cursor(step: number, { ink }: Palette): LineSeriesOption['markLine'] {
  return { silent: true, label: { show: false }, lineStyle: { color: ink, type: 'solid' }, data: [{ xAxis: step }] };
}

function restartMarkers(data: Point[]): ScatterSeriesOption {
  return { type: 'scatter', name: 'Restart', symbol: 'triangle', symbolSize: 9, color: RESTART_COLOUR, z: 4, data };
}

/** A span of many steps is drawn as a band from its lowest value to its highest. */
export function wholeWalkChart(
  overview: WalkOverview,
  { target, goal }: { target: number; goal: string },
  step: number,
  palette: Palette,
): EChartsOption {
  const { spanLength, lows, highs, restartSteps, bests, walkLength } = overview;
  const line = {
    type: 'line',
    step: spanLength > 1 && 'end',
    symbol: 'none',
    silent: true,
    color: VALUE_COLOUR,
    stack: 'band',
    stackStrategy: 'all',
  } as const;
  const spans = (height: (span: number) => number): Point[] =>
    [...lows.keys(), lows.length - 1].map((span, at) => [Math.min(at * spanLength, walkLength), height(span)]);
  const [least, top] = [Math.min(...lows), Math.max(...highs)];
  // A target far below would flatten the walk.
  const bottom = least - target <= NEAR_TARGET ? Math.min(least, target) : least;
  return valueChart(
    [0, walkLength],
    [bottom, top],
    [
      { ...line, lineStyle: { width: 1.2 }, data: spans((span) => lows[span]), markLine: cursor(step, palette) },
      {
        ...line,
        lineStyle: { width: 0 },
        areaStyle: { opacity: 0.35 },
        markLine: { silent: true, label: { formatter: goal }, data: [{ yAxis: target }] },
        data: spans((span) => highs[span] - lows[span]),
      },
      { type: 'scatter', name: 'New best', symbol: 'diamond', symbolSize: 9, color: BEST_COLOUR, z: 5, data: bests },
      {
        ...restartMarkers(restartSteps.map((restart) => [restart, top])),
        tooltip: { formatter: ({ value }) => `Restart at step ${formatNumber((value as Point)[0])}` },
      },
    ],
  );
}

export function nearbyStepsChart(page: readonly WalkStep[], step: number, palette: Palette): EChartsOption {
  const points = page.map((one): Point => [one.step, one.value]);
  const values = page.map(({ value }) => value);
  const restarts = points.filter((_, at) => at > 0 && page[at].restarts > page[at - 1].restarts);
  return valueChart(
    [page[0].step, page[page.length - 1].step],
    [Math.min(...values), Math.max(...values)],
    [
      {
        type: 'line',
        name: 'Value',
        color: VALUE_COLOUR,
        symbol: 'circle',
        symbolSize: 5,
        lineStyle: { width: 1.2 },
        data: points,
        markLine: cursor(step, palette),
      },
      restartMarkers(restarts),
    ],
  );
}
