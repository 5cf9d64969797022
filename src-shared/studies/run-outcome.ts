import type { RunOutcome } from '../hp/run.ts';

export type Outcome = 'hit' | 'beyond target' | 'censored';

export function outcomeOf({ value }: Pick<RunOutcome, 'value'>, target: number): Outcome {
  if (value > target) return 'censored';
  return value < target ? 'beyond target' : 'hit';
}

/** Null for a run that took no step. */
export function probesPerStep({ probes, walkLength }: Pick<RunOutcome, 'probes' | 'walkLength'>): number | null {
  return walkLength > 0 ? probes / walkLength : null;
}
