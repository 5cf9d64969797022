import { countLeading, runCount, type Efforts } from './efforts.ts';

/** Holds the efforts with `from` ≤ effort < `to`. */
export interface HistogramBin {
  from: number;
  to: number;
  hits: number;
  censored: number;
}

export type HistogramScale = 'linear' | 'log';

/** Keeps 3 × 0.1 from becoming an edge of 0.30000000000000004. */
const tidy = (value: number): number => Number(value.toPrecision(15));

/** The edges `edgeAt(k)` for consecutive k around `start`, from the last at or below `min` to the first above `max`. */
function edgesCovering(min: number, max: number, start: number, edgeAt: (k: number) => number): number[] {
  let k = Math.floor(start) + 1;
  while (edgeAt(k) > min) k--;
  const edges = [edgeAt(k)];
  while (edges[edges.length - 1] <= max) edges.push(edgeAt(++k));
  return edges;
}

function linearEdges(min: number, max: number, bins: number, whole: boolean): number[] {
  const wanted = Math.max((max - min) / bins, whole ? 1 : max / 1e6);
  const power = 10 ** Math.floor(Math.log10(wanted));
  const width = power * ([1, 2, 5].find((factor) => factor * power >= wanted) ?? 10);
  return edgesCovering(min, max, min / width, (k) => tidy(k * width));
}

function logEdges(min: number, max: number, bins: number, whole: boolean): number[] {
  const perDecade = [20, 10, 5, 4, 2].find((count) => count * Math.log10(max / min) <= bins) ?? 1;
  const edges = edgesCovering(min, max, perDecade * Math.log10(min), (k) => tidy(10 ** (k / perDecade)));
  // Among whole numbers, a bin between 1.26 and 1.58 could hold nothing and would look like a gap in the data.
  return whole ? [...new Set(edges.map(Math.ceil))] : edges;
}

/**
 * About `bins` bins at round edges, for efforts of zero or more. Whole numbers get whole edges. On the log scale, zero
 * has a bin of its own.
 */
export function histogram(efforts: Efforts, scale: HistogramScale, bins = 40): HistogramBin[] {
  if (runCount(efforts) === 0) return [];
  const parts = [efforts.hits, efforts.censored].filter((part) => part.length > 0);
  const min = Math.min(...parts.map((part) => part[0]));
  const max = Math.max(...parts.map((part) => part[part.length - 1]));
  const whole = parts.every((part) => part.every(Number.isInteger));
  const leastPositive = Math.min(...parts.map((part) => part.find((effort) => effort > 0) ?? Infinity));
  const edges =
    scale === 'log' && max > 0
      ? [...(min === 0 ? [0] : []), ...logEdges(leastPositive, max, bins, whole)]
      : linearEdges(min, max, bins, whole);
  return binsBetween(edges, efforts);
}

/** Bins from 0, 1, 2, 4, 8 and so on, for whole numbers. Any two samples share their edges. */
export function doublingHistogram(efforts: Efforts): HistogramBin[] {
  if (runCount(efforts) === 0) return [];
  const max = Math.max(efforts.hits.at(-1) ?? 0, efforts.censored.at(-1) ?? 0);
  return binsBetween([0, ...edgesCovering(1, max, 0, (k) => 2 ** k)], efforts);
}

function binsBetween(edges: readonly number[], efforts: Efforts): HistogramBin[] {
  return edges.slice(1).map((to, bin) => {
    const from = edges[bin];
    const within = (part: Float64Array): number =>
      countLeading(part, (effort) => effort < to) - countLeading(part, (effort) => effort < from);
    return { from, to, hits: within(efforts.hits), censored: within(efforts.censored) };
  });
}
