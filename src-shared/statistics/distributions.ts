// @ts-expect-error jstat ships no types. What is used of it is declared below.
import untyped from 'jstat';

const jStat = untyped as {
  normal: { cdf(x: number, mean: number, deviation: number): number };
  studentt: { inv(share: number, freedom: number): number };
};

/** jstat's normal tail is good to about 1e-16, so anything smaller is given as this. */
const SMALLEST_NORMAL_P = 1e-15;

/** The chance that a standard normal value lies outside ±z. */
export function twoSidedNormalP(z: number): number {
  return Math.max(SMALLEST_NORMAL_P, 2 * jStat.normal.cdf(-z, 0, 1));
}

export function studentQuantile(share: number, freedom: number): number {
  return jStat.studentt.inv(share, freedom);
}
