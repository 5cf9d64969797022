import type { RowFigures } from './result.ts';
import { ratioOfMeans, type RatioEstimate, type SampleMean } from '../statistics/ratio.ts';

type Side = RowFigures & { censored?: number };

function sampleOf(side: Side, measure: 'walkLength' | 'probes'): SampleMean | null {
  const { mean, stdev } = side[measure];
  return mean === null || stdev === null || !side.runs || side.censored ? null : { mean, stdev, runs: side.runs };
}

/** Null if a side has no figures, or has censored runs, which would make its mean too low. */
export function meanRatio(top: Side, bottom: Side, measure: 'walkLength' | 'probes'): RatioEstimate | null {
  const [a, b] = [sampleOf(top, measure), sampleOf(bottom, measure)];
  return a && b && ratioOfMeans(a, b);
}
