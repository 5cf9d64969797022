import type { LookedCell } from '../../reports/report.ts';
import { formatP } from '../../statistics/rank-test.ts';
import type { Caveat, SolverComparison } from '../solver-comparison.ts';

export function numberCell(
  value: number | null | undefined,
  format: (value: number) => string,
  bold = false,
): LookedCell {
  return value === null || value === undefined ? null : { value, text: format(value), bold };
}

/** A limit or an unverified claim. In a file, a bare number would pass for the real thing. */
export function markedCell(
  value: number,
  mark: (text: string) => string,
  format: (value: number) => string,
  bold = false,
): LookedCell {
  return { value: mark(String(value).replace(/^-/, '−')), text: mark(format(value)), bold };
}

export const pCell = (p: number | null): LookedCell => numberCell(p, formatP);
export const threeDecimals = (value: number): string => value.toFixed(3);

/** Whether it is the least, in a field of more than one. Equals are all the least. */
export function isLeast(value: number | null, field: readonly (number | null)[]): boolean {
  const known = field.filter((other) => other !== null);
  return value !== null && known.length > 1 && value === Math.min(...known);
}

export function caveatsAbout({ caveats }: SolverComparison, about: Caveat['about']): string[] {
  return caveats.filter((caveat) => caveat.about === about).map(({ message }) => message);
}
