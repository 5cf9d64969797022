import { weightOf } from '../hp/sequence.ts';
import type { Solution } from '../hp/solution.ts';
import type { LatticeName } from '../lattice/lattice.ts';
import { counted } from '../text.ts';
import type { Temperature } from '../thermo/curves.ts';

/** Up to these lengths, a fold's list of designs is worked out to the end. */
export const SHORT_CHAIN: Readonly<Record<LatticeName, number>> = { square: 25, triangular: 18, cubic: 18, fcc: 12 };
export const DEFAULT_DESIGN_SECONDS = { short: 600, long: 40 };

export interface FoundDesign {
  sequence: string;
  energy: number;
  /** How far above it the next fold lies. Null if that was not settled. */
  gap: number | null;
}

export interface DesignPart {
  designs: FoundDesign[];
  complete: boolean;
}

export interface Design extends FoundDesign, Solution {
  /** Absent until it has been asked for. Null if an estimate did not reach the ground state. */
  foldingTemperature?: Temperature | null;
}

export interface DesignResult {
  /** The largest gap first, then the fewest H. */
  designs: Design[];
  complete: boolean;
  /** The library's collection that holds them, unless it has been renamed or deleted. */
  collection: number | null;
  /** The analysis of their folding temperatures, if there is one. */
  ranking: number | null;
}

export const DESIGN_ORDERS = ['gap', 'folding-temperature'] as const;
export type DesignOrder = (typeof DESIGN_ORDERS)[number];

export function rankedDesigns(designs: readonly Design[], order: DesignOrder): Design[] {
  const merit = (one: Design): number => (order === 'gap' ? one.gap : one.foldingTemperature?.temperature) ?? 0;
  return designs.toSorted(
    (a, b) =>
      merit(b) - merit(a) || weightOf(a.sequence) - weightOf(b.sequence) || a.sequence.localeCompare(b.sequence),
  );
}

export function designVerdict(
  { designs, complete }: Pick<DesignResult, 'designs' | 'complete'>,
  weight: number | null,
): string {
  const scope = weight === null ? '' : ` with ${weight} H`;
  if (designs.length === 0) {
    return complete
      ? `No sequence${scope} has this fold as its only ground state. That is proven.`
      : `No sequence${scope} was found that has this fold as its only ground state, but some are not ruled out.`;
  }
  const found = `${counted(designs.length, 'sequence')}${scope} ${designs.length === 1 ? 'has' : 'have'} this fold as ${designs.length === 1 ? 'its' : 'their'} only ground state.`;
  return `${found} ${complete ? 'The list is complete.' : 'Each is proven, but the list is partial.'}`;
}
