// The density of states: how many folds a chain has at each energy. Arrays by level are indexed by contacts.
import type { LatticeName } from '../lattice/lattice.ts';

export interface Chain {
  lattice: LatticeName;
  sequence: string;
}

/** One part of an exact count. Chains start from a fixed site, in every orientation. */
export interface CountedPart {
  /** In decimal digits. */
  counts: string[];
  /** The squared radii of gyration of those chains, added up. */
  squaredRadii: number[];
}

export const JUMP = 8;

/** One independent run of an estimate. */
export interface SampledPart {
  logAllFolds: number;
  /** The moves that were drawn at each level. */
  visits: number[];
  /** By level, then by a change of level from -JUMP to JUMP: how many of them offered that change. */
  offers: number[];
  /** How often the fold was looked at, the sum of the squared radii seen, and one of the folds seen. */
  looks: number[];
  squaredRadii: number[];
  folds: (string | null)[];
  /** Whether the clock ended it, so that its seed might not give it again. */
  isCut: boolean;
}

export interface Density {
  /** -Infinity for a level with no fold. */
  logCounts: number[];
  /** The mean squared radius of gyration, in bonds squared. */
  squaredRadii: number[];
}

export function logOfSum(logs: readonly number[]): number {
  const most = Math.max(...logs);
  return most === -Infinity ? most : most + Math.log(logs.reduce((sum, one) => sum + Math.exp(one - most), 0));
}

const sumOver = <Part>(parts: readonly Part[], valueOf: (part: Part) => number): number =>
  parts.reduce((sum, part) => sum + valueOf(part), 0);

export function countedDensity(parts: readonly CountedPart[]): Density & { counts: bigint[] } {
  const counts = parts[0].counts.map((_, level) => parts.reduce((sum, part) => sum + BigInt(part.counts[level]), 0n));
  return {
    counts,
    logCounts: counts.map((count) => Math.log(Number(count))),
    squaredRadii: counts.map(
      (count, level) => sumOver(parts, (part) => part.squaredRadii[level]) / (Number(count) || 1),
    ),
  };
}

/**
 * Every move has its reverse, so as many lead from one level to another as lead back. The ratio of two levels' counts
 * is therefore that of their mean numbers of moves to each other, whatever the weights of the walk that saw them. The
 * shallowest level that was visited gets 0, and each other one what the levels that it is linked to give it.
 */
export function relativeLogCounts({ visits, offers }: Pick<SampledPart, 'visits' | 'offers'>): number[] {
  const offered = (from: number, to: number): number => offers[from * (2 * JUMP + 1) + JUMP + to - from];
  const logCounts = visits.map(() => -Infinity);
  const levels = [...visits.keys()].filter((level) => visits[level] > 0);
  logCounts[levels[0]] = 0;
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const level of levels.filter((one) => logCounts[one] === -Infinity)) {
      let [sum, weights] = [0, 0];
      for (let other = Math.max(0, level - JUMP); other <= level + JUMP; other++) {
        const [there, back] = logCounts[other] > -Infinity ? [offered(other, level), offered(level, other)] : [0, 0];
        if (there === 0 || back === 0) continue;
        const weight = (there * back) / (there + back);
        sum += weight * (logCounts[other] + Math.log((there * visits[level]) / (back * visits[other])));
        weights += weight;
      }
      if (weights > 0) [logCounts[level], hasGrown] = [sum / weights, true];
    }
  }
  return logCounts;
}

export function pooledDensity(runs: readonly SampledPart[]): Density {
  const [visits, offers] = (['visits', 'offers'] as const).map((field) =>
    runs[0][field].map((_, at) => sumOver(runs, (run) => run[field][at])),
  );
  const relative = relativeLogCounts({ visits, offers });
  const shift = logOfSum(runs.map((run) => run.logAllFolds)) - Math.log(runs.length) - logOfSum(relative);
  const logCounts = relative.map((one) => one + shift);

  // A level that was passed through but never looked at takes the radius of the nearest one above it that was.
  const seen = visits.map(
    (_, level) => sumOver(runs, (run) => run.squaredRadii[level]) / sumOver(runs, (run) => run.looks[level]),
  );
  const squaredRadii = seen.map(
    (_, level) => seen.findLast((one, other) => other <= level && one > 0) ?? seen.find((one) => one > 0) ?? 0,
  );
  return { logCounts, squaredRadii };
}

/** An estimate, and the same with each run left out in turn. A count has no such others. */
export interface DensityWithErrors {
  density: Density;
  leftOut: Density[];
}

export function estimatedDensity(runs: readonly SampledPart[]): DensityWithErrors {
  const density = pooledDensity(runs);
  return { density, leftOut: runs.map((_, at) => pooledDensity(runs.toSpliced(at, 1))) };
}

/** The jackknife's standard error, from a figure's values with each run left out. */
export function standardError(leftOut: readonly number[]): number {
  if (leftOut.length === 0) return 0;
  const mean = sumOver(leftOut, Number) / leftOut.length;
  return Math.sqrt((sumOver(leftOut, (one) => (one - mean) ** 2) * (leftOut.length - 1)) / leftOut.length);
}

/** Of a level's logarithm. It is worked out as the count's relative error, since a level may rest on one run. */
export function logCountError({ density, leftOut }: DensityWithErrors, level: number): number {
  return standardError(leftOut.map(({ logCounts }) => Math.exp(logCounts[level] - density.logCounts[level])));
}
