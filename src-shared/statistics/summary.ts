import quickselect from 'quickselect';

export interface Summary {
  median: number;
  mean: number;
  /** The sample standard deviation, with n − 1. It is given as 0 for a single value. */
  stdev: number;
  min: number;
  max: number;
}

/** Null for no values. It neither sorts nor boxes them, because experiments reach millions of runs. */
export function summarise(values: ArrayLike<number>): Summary | null {
  const count = values.length;
  if (count === 0) return null;
  const copy = new Float64Array(values);
  let sum = 0;
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < count; i++) {
    sum += copy[i];
    if (copy[i] < min) min = copy[i];
    if (copy[i] > max) max = copy[i];
  }
  const mean = sum / count;
  let squares = 0;
  for (let i = 0; i < count; i++) squares += (copy[i] - mean) * (copy[i] - mean);

  const [lower, upper] = [(count - 1) >> 1, count >> 1];
  // Its types ask for an Array, but it only indexes.
  quickselect(copy as unknown as number[], upper);
  if (lower < upper) quickselect(copy as unknown as number[], lower, 0, lower);
  return {
    median: (copy[lower] + copy[upper]) / 2,
    mean,
    stdev: count > 1 ? Math.sqrt(squares / (count - 1)) : 0,
    min,
    max,
  };
}
