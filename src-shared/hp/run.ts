import type { Coordinate } from './energy.ts';

/** What one run may spend. Null sets no limit. Seconds are CPU seconds. */
export interface Budget {
  maxProbes: number | null;
  maxSeconds: number | null;
}

/** `target` is a hit. `probes` and `seconds` name the budget that censored the run. */
export type StopReason = 'target' | 'probes' | 'seconds';

/** The probe count at which a run first reached an energy. */
export type Improvement = [probe: number, energy: number];

/** What a search did. The coordinate is its best with the problem's exact weight, and may be infeasible if censored. */
export interface RunOutcome extends Coordinate {
  stop: StopReason;
  value: number;
  /** Steps taken. */
  walkLength: number;
  /** The paper's cntProbe. */
  probes: number;
  /** Fresh starts, whether the walk was trapped or its marks were full. */
  restarts: number;
}

export interface FinishedRun extends RunOutcome {
  /** Counted from 0. Screens and files show it counted from 1. */
  index: number;
  seed: number;
  cpuSeconds: number;
  improvements: Improvement[];
}

/** A run of ours, or an imported one. That has null for whatever its file did not give. */
export interface StoredRun extends Pick<FinishedRun, 'index' | 'sequence' | 'value' | 'improvements'> {
  /** Why an imported run ended short of the target is not known. */
  stop: StopReason | 'ended';
  seed: number | string | null;
  fold: string | null;
  walkLength: number | null;
  probes: number | null;
  restarts: number | null;
  cpuSeconds: number | null;
  /** Of the solver that made it, where that is not its experiment's. */
  solverRevision?: number;
}

/** Whether its energy is only a claim, with no fold to bear it out. */
export function isUnverified({ fold, value }: Pick<StoredRun, 'fold' | 'value'>): boolean {
  return fold === null && value <= 0;
}

export type RunClass = 'hit' | 'beyond target' | 'censored';

export function classOfRun({ value }: Pick<RunOutcome, 'value'>, target: number): RunClass {
  if (value > target) return 'censored';
  return value < target ? 'beyond target' : 'hit';
}

/** Null for a run that took no step. */
export function probesPerStep({ probes, walkLength }: Pick<StoredRun, 'probes' | 'walkLength'>): number | null {
  return probes !== null && walkLength ? probes / walkLength : null;
}
