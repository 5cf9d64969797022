import type { Solution } from '#shared/hp/solution.ts';
import { textTable } from './table.ts';

export function solutionTable(solutions: readonly Solution[]): string {
  const rows = solutions.map(({ energy, sequence, fold }) => [String(energy), sequence, fold]);
  return textTable([['Energy', 'Sequence', 'Fold'], ...rows], [1, 2]);
}
