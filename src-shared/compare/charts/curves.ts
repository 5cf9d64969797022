import type { EChartsOption, LineSeriesOption } from 'echarts';
import { legendOf, lineOf, type Named } from './parts.ts';

const MARKERS_ACROSS = 7;
const MOST_IN_A_TOOLTIP = 12;

type Points = readonly (readonly number[])[];

export interface Curve extends Named {
  /** Steps, from left to right. */
  points: Points;
  /** Past this it is only a limit, and is drawn faint. */
  horizon?: number | null;
}

const heightAt = (points: Points, x: number): number | undefined => points.findLast(([at]) => at <= x)?.[1];

/** Shares of the way across all the curves, as the axis measures it. */
type Ruler = (share: number) => number;

/** Evenly spaced, and staggered between curves so that those that coincide can all be seen. Every curve has one. */
function markerPlaces(points: Points, phase: number, ruler: Ruler): number[] {
  const [from, to] = [points[0][0], points[points.length - 1][0]];
  const places = Array.from({ length: MARKERS_ACROSS }, (_, at) => ruler((at + phase) / MARKERS_ACROSS));
  const own = places.filter((x) => x >= from && x <= to);
  return own.length > 0 ? own : [to];
}

function seriesOf(curve: Curve, phase: number, ruler: Ruler): LineSeriesOption[] {
  const { points } = curve;
  const line = { ...lineOf(curve), step: 'end' } as const;
  const horizon = Math.max(curve.horizon ?? Infinity, points[0][0]);
  const later = points.filter(([x]) => x > horizon);
  const joint = later.length > 0 ? [[horizon, heightAt(points, horizon) ?? points[0][1]]] : [];
  const known = [...points.filter(([x]) => x <= horizon), ...joint];
  const markers = markerPlaces(known, phase, ruler).map((x) => [x, heightAt(known, x) ?? known[0][1]]);
  const copy = (some: Points): number[][] => some.map((point) => [...point]);
  return [
    { ...line, showSymbol: false, data: copy(known) },
    { ...line, showSymbol: false, data: copy([...joint, ...later]), lineStyle: { ...line.lineStyle, opacity: 0.35 } },
    { ...line, data: markers, lineStyle: { opacity: 0 }, silent: true },
  ];
}

/** All of a chart but its axes. Its tooltip reads every curve under the pointer, not only one that has a point there. */
export function curvesOption(
  curves: readonly Curve[],
  scale: 'log' | 'linear',
  text: { x: (x: number) => string; y: (y: number) => string },
): EChartsOption {
  const drawn = curves.filter(({ points }) => points.length > 0);
  const [from, to] = [
    Math.min(...drawn.map(({ points }) => points[0][0])),
    Math.max(...drawn.map(({ points }) => points[points.length - 1][0])),
  ];
  const ruler: Ruler = (share) => (scale === 'log' ? from * (to / from) ** share : from + (to - from) * share);
  return {
    legend: legendOf(drawn),
    tooltip: {
      trigger: 'axis',
      formatter(given) {
        const [{ value, seriesName }] = [given].flat();
        const [x] = value as number[];
        const lines = drawn.flatMap(({ name, points }) => {
          const y = heightAt(points, x);
          return y !== undefined && (drawn.length <= MOST_IN_A_TOOLTIP || name === seriesName)
            ? `${name}: ${text.y(y)}`
            : [];
        });
        return [text.x(x), ...lines].join('\n');
      },
    },
    series: drawn.flatMap((curve, at) => seriesOf(curve, (at + 1) / (drawn.length + 1), ruler)),
  };
}
