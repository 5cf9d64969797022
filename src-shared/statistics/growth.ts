import { studentQuantile } from './distributions.ts';

export interface GrowthPoint {
  length: number;
  cost: number;
}

/** cost ≈ coefficient × rate^length. */
export interface GrowthFit {
  /** The factor by which each further bead multiplies the cost. */
  rate: number;
  coefficient: number;
  /** The rate's 95% interval, from the scatter about the line. Null for two points, which leave no scatter. */
  interval: { low: number; high: number } | null;
  /** The share of the variance of log cost that the line explains. Null below three lengths, or with no variance. */
  rSquared: number | null;
  /** How many points were fitted. */
  points: number;
}

/** Least squares of log cost on length. A cost of zero has no logarithm and is left out. Null below two lengths. */
export function fitGrowth(given: readonly GrowthPoint[]): GrowthFit | null {
  const points = given.filter(({ cost }) => cost > 0).map(({ length, cost }) => ({ x: length, y: Math.log(cost) }));
  const lengths = new Set(points.map(({ x }) => x)).size;
  if (lengths < 2) return null;
  const sum = (term: (point: { x: number; y: number }) => number): number =>
    points.reduce((total, point) => total + term(point), 0);
  const [meanX, meanY] = [sum(({ x }) => x) / points.length, sum(({ y }) => y) / points.length];
  const [spreadX, spreadY] = [sum(({ x }) => (x - meanX) ** 2), sum(({ y }) => (y - meanY) ** 2)];
  const slope = sum(({ x, y }) => (x - meanX) * (y - meanY)) / spreadX;
  const residual = sum(({ x, y }) => (y - meanY - slope * (x - meanX)) ** 2);
  const freedom = points.length - 2;
  const margin = freedom > 0 ? studentQuantile(0.975, freedom) * Math.sqrt(residual / freedom / spreadX) : null;
  return {
    rate: Math.exp(slope),
    coefficient: Math.exp(meanY - slope * meanX),
    interval: margin === null ? null : { low: Math.exp(slope - margin), high: Math.exp(slope + margin) },
    rSquared: lengths > 2 && points.some(({ y }) => y !== points[0].y) ? 1 - residual / spreadY : null,
    points: points.length,
  };
}
