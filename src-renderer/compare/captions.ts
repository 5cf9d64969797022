import type { CreditedSolution } from '#shared/api/compare-solutions.ts';
import { energyText, formatNumber } from '#shared/text.ts';

export function scoreText({ energy, bbSize }: CreditedSolution): string {
  return `Energy ${energyText(energy)}, bbSize ${formatNumber(bbSize)}`;
}

/** What a saved figure prints under a fold. */
export function captionLines(solution: CreditedSolution): string[] {
  return [scoreText(solution), solution.credit, solution.sequence];
}
