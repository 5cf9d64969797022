export interface Summary {
  median: number;
  mean: number;
  /** The sample standard deviation, with n − 1. It is given as 0 for a single value. */
  stdev: number;
  min: number;
  max: number;
}

/** Null for no values. It works on a typed array because experiments reach millions of runs. */
export function summarise(values: ArrayLike<number>): Summary | null {
  const count = values.length;
  if (count === 0) return null;
  const sorted = new Float64Array(values).sort();
  let sum = 0;
  for (let i = 0; i < count; i++) sum += sorted[i];
  const mean = sum / count;
  let squares = 0;
  for (let i = 0; i < count; i++) squares += (sorted[i] - mean) ** 2;
  return {
    median: (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2,
    mean,
    stdev: count > 1 ? Math.sqrt(squares / (count - 1)) : 0,
    min: sorted[0],
    max: sorted[count - 1],
  };
}
