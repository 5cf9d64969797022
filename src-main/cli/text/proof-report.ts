import type { Solution } from '#shared/hp/solution.ts';
import { LATTICES } from '#shared/lattice/lattices.ts';
import type { GroundState } from '#shared/proofs/ground-state.ts';
import {
  formatWholeNumber,
  isProven,
  placeText,
  STOP_NOTES,
  type ExactCount,
  type ProofStop,
} from '#shared/proofs/proof.ts';
import type { Standing } from '#shared/proofs/standing.ts';
import { formatDuration, formatNumber } from '#shared/text.ts';
import type { ProofResult } from '../../services/proofs/index.ts';
import { foldDrawing } from './fold-drawing.ts';
import { labelledLines } from './table.ts';

type Line = [label: string, value: string];

export function countText(count: ExactCount): string {
  const [rotation, mirror, reversal] = [count.rotation, count.mirror, count.reversal].map(formatWholeNumber);
  return `${rotation} (${mirror} with mirror images merged, ${reversal} with reversals too)`;
}

export function standingLine({ label, reason }: Standing): Line {
  return ['Standing', `${label}. ${reason}`];
}

function solutionText(solution: Solution): string {
  const lines = labelledLines([
    ['Sequence', solution.sequence],
    ['Fold', solution.fold],
  ]);
  return `${lines}\n\n${foldDrawing(LATTICES[solution.lattice], solution)}`;
}

function countLines({ solutions, solutionsAtLeast, countedAt, energy }: ProofResult): Line[] {
  if (countedAt === null) return [];
  const met = solutionsAtLeast > 0 ? `; there are at least ${formatNumber(solutionsAtLeast)}` : '';
  const label = countedAt === energy ? 'Solutions' : `At or below ${countedAt}`;
  return [[label, solutions ? countText(solutions) : `not counted to the end${met}`]];
}

export function proofText(result: ProofResult, best: Solution, standing: Standing): string {
  const { energy, lowerBound, stop, cpuSeconds, earlierSeconds, place } = result;
  const earlier = earlierSeconds ? `, after ${formatDuration(earlierSeconds)} before it last stopped` : '';
  const lines = labelledLines([
    isProven(result)
      ? ['Optimum', String(energy)]
      : ['Best found', `${energy}; this search rules out all below ${lowerBound}`],
    standingLine(standing),
    ...countLines(result),
    ['Time', `${formatDuration(cpuSeconds)} of CPU time${earlier}. ${STOP_NOTES[stop]}`],
    ...(place ? [['Stopped at', placeText(place)] as const] : []),
  ]);
  return `${lines}\n\n${solutionText(best)}`;
}

export function groundStateText({ reason, lower, groundStates }: GroundState, stop: ProofStop): string {
  if (lower) return `${reason}\n\n${solutionText(lower)}`;
  return groundStates ? reason : `${reason} ${STOP_NOTES[stop]}`.trim();
}
