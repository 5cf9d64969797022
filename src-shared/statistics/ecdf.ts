import { countLeading, runCount, type Efforts } from './efforts.ts';

export type EcdfPoint = [effort: number, shareSolved: number];

/**
 * The share of all runs, censored ones included, that hit within each effort. With more than `maxPoints` hits, steps
 * are left out evenly; every point that is given is exact, and the first and last are always given.
 */
export function ecdf(efforts: Efforts, maxPoints = 500): EcdfPoint[] {
  const { hits } = efforts;
  const count = Math.min(hits.length, maxPoints);
  const chosen = Array.from(
    { length: count },
    (_, at) => hits[at && Math.round((at * (hits.length - 1)) / (count - 1))],
  );
  return [...new Set(chosen)].map((effort) => [effort, countLeading(hits, (hit) => hit <= effort) / runCount(efforts)]);
}
