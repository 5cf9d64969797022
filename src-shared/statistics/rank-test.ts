import { twoSidedNormalP } from './distributions.ts';
import { countLeading, horizonOf, runCount, type Efforts } from './efforts.ts';
import { exactRankP } from './exact-ranks.ts';

/** The smaller sample should have this many runs outside the largest tie for the normal approximation to hold. */
const FEW_UNTIED_RUNS = 10;

/** A finding needs a p below this. */
export const SIGNIFICANCE = 0.05;

export interface RankTest {
  /** Mann and Whitney's U: the pairs of runs in which the first sample's needed less, a tie counting half. */
  u: number;
  /** Vargha and Delaney's A, which is U over all pairs. Above 0.5, the first sample tends to need less. */
  effect: number;
  /** Two-sided. */
  p: number;
  method: 'exact' | 'normal';
  /** The normal approximation was used on too few untied runs to be relied on. */
  rough: boolean;
  /** Runs that had not hit by this effort are tied for last place. Null if no run was censored. */
  horizon: number | null;
  /** Hits among those tied runs. They came after some other run had been cut off, so cannot be ranked against it. */
  hitsPastHorizon: number;
}

/** Walks two rising arrays together, and reports how often each distinct value occurs in either. */
function forEachTie(
  first: Float64Array,
  second: Float64Array,
  visit: (inFirst: number, inSecond: number) => void,
): void {
  let i = 0;
  let j = 0;
  while (i < first.length || j < second.length) {
    const value = j === second.length || (i < first.length && first[i] < second[j]) ? first[i] : second[j];
    const firstFrom = i;
    const secondFrom = j;
    while (i < first.length && first[i] === value) i++;
    while (j < second.length && second[j] === value) j++;
    visit(i - firstFrom, j - secondFrom);
  }
}

/**
 * The Mann–Whitney test, corrected for ties. Both samples are cut at the least effort at which a run of either was
 * censored, so that a larger budget is never taken for a better or a worse search. Null if a sample is empty.
 */
export function rankTest(first: Efforts, second: Efforts): RankTest | null {
  const [m, n] = [runCount(first), runCount(second)];
  if (m === 0 || n === 0) return null;
  const horizon = Math.min(horizonOf(first), horizonOf(second));
  const [a, b] = [first, second].map(({ hits }) =>
    hits.subarray(
      0,
      countLeading(hits, (hit) => hit <= horizon),
    ),
  );

  let [u, secondAbove, tieTerm, largestTie] = [0, n, 0, 0];
  const addTie = (inFirst: number, inSecond: number): void => {
    const size = inFirst + inSecond;
    secondAbove -= inSecond;
    u += inFirst * (secondAbove + inSecond / 2);
    tieTerm += size * size * size - size;
    largestTie = Math.max(largestTie, size);
  };
  forEachTie(a, b, addTie);
  addTie(m - a.length, n - b.length);

  const total = m + n;
  const distance = Math.abs(u - (m * n) / 2);
  const tieSizes = (): number[] => {
    const sizes: number[] = [];
    forEachTie(a, b, (inFirst, inSecond) => sizes.push(inFirst + inSecond));
    return sizes;
  };
  const smaller = Math.min(m, n);
  const exact = largestTie === total ? 1 : exactRankP(smaller, total, a.length + b.length, tieSizes, distance);
  const deviation = Math.sqrt(((m * n) / 12) * (total + 1 - tieTerm / (total * (total - 1))));
  return {
    u,
    effect: u / (m * n),
    p: Math.min(1, exact ?? twoSidedNormalP((distance - 0.5) / deviation)),
    method: exact === null ? 'normal' : 'exact',
    rough: exact === null && smaller * (1 - largestTie / total) < FEW_UNTIED_RUNS,
    horizon: Number.isFinite(horizon) ? horizon : null,
    hitsPastHorizon: first.hits.length + second.hits.length - a.length - b.length,
  };
}

export type EffectSize = 'negligible' | 'small' | 'medium' | 'large';

/** By Vargha and Delaney's thresholds. */
export function effectSize(effect: number): EffectSize {
  const stronger = Math.max(effect, 1 - effect);
  if (stronger >= 0.71) return 'large';
  if (stronger >= 0.64) return 'medium';
  return stronger >= 0.56 ? 'small' : 'negligible';
}

/** Holm's correction, in the order given. It holds the chance of any false finding, however the tests are related. */
export function holmAdjusted(pValues: readonly number[]): number[] {
  const adjusted = new Array<number>(pValues.length);
  let floor = 0;
  [...pValues.keys()]
    .sort((i, j) => pValues[i] - pValues[j])
    .forEach((test, rank) => {
      floor = Math.max(floor, Math.min(1, (pValues.length - rank) * pValues[test]));
      adjusted[test] = floor;
    });
  return adjusted;
}

/** Gives each test of one table its p after Holm's correction. */
export function withHolm<Test extends { p: number }>(tests: readonly Test[]): (Test & { adjustedP: number })[] {
  const adjusted = holmAdjusted(tests.map(({ p }) => p));
  return tests.map((test, at) => ({ ...test, adjustedP: adjusted[at] }));
}

/** Two significant digits, down to where the normal tail is no longer accurate. */
export function formatP(p: number): string {
  if (p < 1e-12) return '< 1e-12';
  return p < 0.001 ? p.toExponential(1) : p.toPrecision(2);
}
