import type { Coordinate } from './energy.ts';
import type { UniquenessLevel } from './uniqueness.ts';

/** A number, or its decimal digits where a number would be rounded. Designs for a long fold can number 10^300. */
export type WholeNumber = number | string;
export type ExactCount = Record<UniquenessLevel, WholeNumber>;

/** Optimal solutions are listed only when there are at most this many at the `rotation` level. */
export const MAX_LISTED_SOLUTIONS = 2000;

/** What is known of a problem's optimum: it lies between `lowerBound` and `energy`. */
export interface ProofOutcome {
  /** The energy of `best`. */
  energy: number;
  best: Coordinate;
  lowerBound: number;
  /** The name of the bound that gives `lowerBound`, or null if it took an exhaustive search. */
  boundName: string | null;
  /** How many optimal solutions exist. Null unless the count was completed. */
  solutions: ExactCount | null;
  /** How many optimal solutions, at the `reversal` level, an unfinished count had met. Otherwise 0. */
  solutionsAtLeast: number;
  /** Every optimal solution at the `rotation` level, if they were counted and are few enough. */
  listed: Coordinate[] | null;
}

export function isProven({ energy, lowerBound }: Pick<ProofOutcome, 'energy' | 'lowerBound'>): boolean {
  return energy === lowerBound;
}

export function wholeNumber(value: bigint): WholeNumber {
  return value <= Number.MAX_SAFE_INTEGER ? Number(value) : String(value);
}

/** With every digit, in groups of three. */
export function formatWholeNumber(value: WholeNumber): string {
  return BigInt(value).toLocaleString('en-GB');
}
