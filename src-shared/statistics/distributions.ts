// @ts-expect-error jstat ships no types. What is used of it is declared below.
import untyped from 'jstat';

const jStat = untyped as {
  normal: { cdf(x: number, mean: number, deviation: number): number };
  chisquare: { cdf(x: number, freedom: number): number };
  studentt: { inv(share: number, freedom: number): number };
};

/** jstat's tails are good to about 1e-16, so anything smaller is given as this. */
const SMALLEST_P = 1e-15;

/** The chance that a standard normal value lies outside ±z. */
export function twoSidedNormalP(z: number): number {
  return Math.max(SMALLEST_P, 2 * jStat.normal.cdf(-z, 0, 1));
}

export function studentQuantile(share: number, freedom: number): number {
  return jStat.studentt.inv(share, freedom);
}

/** The chance that a χ² value is this or more. */
export function chiSquareP(value: number, freedom: number): number {
  return Math.max(SMALLEST_P, 1 - jStat.chisquare.cdf(value, freedom));
}
