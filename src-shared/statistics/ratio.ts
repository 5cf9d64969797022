import { studentQuantile } from './distributions.ts';

/** As much of a sample as a published table gives. */
export interface SampleMean {
  mean: number;
  stdev: number;
  runs: number;
}

export interface RatioEstimate {
  value: number;
  /** 95%. Null if a sample has a single run. */
  interval: { low: number; high: number } | null;
}

/**
 * The ratio of the means of two independent samples. Its interval is Welch's, on the logarithm of the ratio by the
 * delta method: a bootstrap would need the runs themselves. Null unless both means are above zero.
 */
export function ratioOfMeans(top: SampleMean, bottom: SampleMean): RatioEstimate | null {
  if (!(top.mean > 0 && bottom.mean > 0)) return null;
  const value = top.mean / bottom.mean;
  if (top.runs < 2 || bottom.runs < 2) return { value, interval: null };
  const [a, b] = [top, bottom].map(({ mean, stdev, runs }) => (stdev / mean) ** 2 / runs);
  const freedom = (a + b) ** 2 / (a ** 2 / (top.runs - 1) + b ** 2 / (bottom.runs - 1));
  const factor = a + b > 0 ? Math.exp(studentQuantile(0.975, freedom) * Math.sqrt(a + b)) : 1;
  return { value, interval: { low: value / factor, high: value * factor } };
}
