import type { Coordinate } from '../hp/energy.ts';
import type { UniquenessLevel } from '../hp/uniqueness.ts';

/** A number, or its decimal digits where a number would be rounded. Designs for a long fold can number 10^300. */
export type WholeNumber = number | string;
export type ExactCount = Record<UniquenessLevel, WholeNumber>;

/** Solutions are listed only when there are at most this many at the `rotation` level. */
export const MAX_LISTED_SOLUTIONS = 2000;

/** What is known of a problem's optimum: it lies between `lowerBound` and `energy`. */
export interface ProofOutcome {
  /** The energy of `best`. */
  energy: number;
  best: Coordinate;
  lowerBound: number;
  /** The name of the bound that gives `lowerBound`, or null if it took an exhaustive search. */
  boundName: string | null;
  /** Null until counting begins. The solutions at or below this energy are counted: usually the optimal ones. */
  countedAt: number | null;
  /** Null unless the count was completed. */
  solutions: ExactCount | null;
  /** How many solutions, at the `mirror` level, an unfinished count had met. Otherwise 0. */
  solutionsAtLeast: number;
  /** Every counted solution at the `rotation` level, if they are few enough. */
  listed: Coordinate[] | null;
}

/** Where an unfinished search stands. */
export interface SearchPlace {
  /** The energy that it is ruling out, or counting at. */
  energy: number;
  isCount: boolean;
  /** Roughly how much of that is done, from 0 to 1. */
  share: number;
}

export function placeText({ energy, isCount, share }: SearchPlace): string {
  const percent = Math.floor(100 * share);
  return `${isCount ? 'counting at' : 'ruling out'} ${energy}, ${percent < 1 ? 'under 1%' : `about ${percent}%`} done`;
}

/** `memory`: the optimum is proven, but counting would take more memory than a thread may have. */
export type ProofStop = 'done' | 'seconds' | 'cancelled' | 'memory' | 'lower-found';

export const STOP_NOTES: Readonly<Record<ProofStop, string>> = {
  done: '',
  'lower-found': '',
  seconds: 'The time limit ended the search.',
  cancelled: 'The search was cancelled.',
  memory: 'Counting would take too much memory.',
};

export function isProven({ energy, lowerBound }: Pick<ProofOutcome, 'energy' | 'lowerBound'>): boolean {
  return energy === lowerBound;
}

export function toWholeNumber(value: bigint): WholeNumber {
  return value <= Number.MAX_SAFE_INTEGER ? Number(value) : String(value);
}

/** With every digit, in groups of three. */
export function formatWholeNumber(value: WholeNumber): string {
  return BigInt(value).toLocaleString('en-GB');
}
