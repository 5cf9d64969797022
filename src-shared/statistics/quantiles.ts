import { countLeading, horizonOf, runCount, type Efforts } from './efforts.ts';

/** Interpolates between order statistics, as R and NumPy do by default (type 7). `sorted` must not be empty. */
function quantileOfSorted(sorted: ArrayLike<number>, share: number): number {
  const position = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return below === above ? below : below + (above - below) * (position % 1);
}

export interface Quantile {
  value: number;
  /** Censored runs bear on it, so the true value is this or more. */
  atLeast: boolean;
}

export type BoxSummary = Record<'min' | 'lowerQuartile' | 'median' | 'upperQuartile' | 'max', Quantile>;

/** Over all runs, a censored one counted at what it spent. Null for no runs. */
export function boxSummary(efforts: Efforts): BoxSummary | null {
  const runs = runCount(efforts);
  if (runs === 0) return null;
  const horizon = horizonOf(efforts);
  const known = countLeading(efforts.hits, (effort) => effort <= horizon);
  const sorted = new Float64Array(runs);
  sorted.set(efforts.hits);
  sorted.set(efforts.censored, efforts.hits.length);
  if (known < efforts.hits.length) sorted.subarray(known).sort();
  const at = (share: number): Quantile => ({
    value: quantileOfSorted(sorted, share),
    atLeast: Math.ceil((runs - 1) * share) >= known,
  });
  return { min: at(0), lowerQuartile: at(0.25), median: at(0.5), upperQuartile: at(0.75), max: at(1) };
}
