// The three experiments that one click starts from the editor.
import type { ExperimentRequest } from '#shared/studies/requests.ts';
import type { Instance } from '#shared/api/instances.ts';
import type { FoldFigure } from '#shared/drawing/fold-drawing.ts';
import type { Plan } from '#shared/hp/problem.ts';
import { weightOf } from '#shared/hp/sequence.ts';

/** The paper's sample size, where hits come quickly. */
const MANY_RUNS = 1000;
/** Where a run may take its whole budget. */
const FEW_RUNS = 20;
const LONGEST_QUICK_CHAIN = 36;

export type Launch = Pick<ExperimentRequest, 'problem' | 'instance' | 'target'> & { runs: number };

/** `instance` must have the figure's lattice and sequence. */
export function launchesOf({ lattice, sequence, fold }: FoldFigure, instance: Instance | null): Record<Plan, Launch> {
  const [length, weight] = [sequence.length, weightOf(sequence)];
  const bestKnown = instance?.reference?.bestKnownEnergy;
  const runs = bestKnown !== undefined && length <= LONGEST_QUICK_CHAIN ? MANY_RUNS : FEW_RUNS;
  return {
    A: { problem: { plan: 'A', lattice, sequence }, instance: instance?.name, runs },
    B: { problem: { plan: 'B', lattice, fold, weight }, runs: FEW_RUNS },
    // As in the paper: can another sequence of this length and weight match the reference?
    C: { problem: { plan: 'C', lattice, length, weight }, target: bestKnown, runs },
  };
}
