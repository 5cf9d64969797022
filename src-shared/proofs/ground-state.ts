import type { Solution } from '../hp/solution.ts';
import { countAt, type Knowledge } from './knowledge.ts';
import { formatWholeNumber, type ExactCount } from './proof.ts';
import { optimumOf } from './standing.ts';

/** Whether a fold is the only one with its sequence's lowest energy. Rotations and mirror images count as one. */
export interface GroundState {
  verdict: 'unique' | 'degenerate' | 'lower-exists' | 'unknown';
  reason: string;
  /** How many ground states the sequence has, if the fold is one and they have been counted. */
  groundStates: ExactCount | null;
  /** A fold with a lower energy, if the workspace holds one. */
  lower: Solution | null;
}

/** `knowledge` is that of folding the solution's sequence. */
export function groundStateOf(knowledge: Knowledge, energy: number): GroundState {
  const optimum = optimumOf(knowledge, energy);
  const { bestHere } = knowledge;
  const answer = (
    verdict: GroundState['verdict'],
    reason: string,
    groundStates: ExactCount | null = null,
  ): GroundState => ({
    verdict,
    reason,
    groundStates,
    lower: bestHere && bestHere.energy < energy ? bestHere : null,
  });
  if (optimum.reached !== energy) {
    return answer(
      'lower-exists',
      `This fold is not a ground state: the sequence has a fold with energy ${optimum.reached}.`,
    );
  }
  if (optimum.energy === null) {
    return answer('unknown', `No lower fold is known, but energies down to ${optimum.lowerBound} are not ruled out.`);
  }
  const { solutions = null, atLeast = 0 } = countAt(knowledge, energy) ?? {};
  if (solutions?.mirror === 1) {
    return answer('unique', "This fold is the sequence's only ground state, up to rotation and reflection.", solutions);
  }
  if (!solutions && atLeast < 2) {
    return answer('unknown', 'This fold is a ground state, but the others have not been counted.');
  }
  const many = solutions ? formatWholeNumber(solutions.mirror) : `at least ${formatWholeNumber(atLeast)}`;
  const twins = solutions?.reversal === 1 ? ' They are one shape, read from either end.' : '';
  return answer(
    'degenerate',
    `This fold is one of ${many} ground states, up to rotation and reflection.${twins}`,
    solutions,
  );
}
