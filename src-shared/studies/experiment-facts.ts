import type { Experiment } from './experiment.ts';

export function hasTarget({ targetSource }: Pick<Experiment, 'targetSource'>): boolean {
  return targetSource !== 'bound';
}

export function totalOf(
  experiments: readonly Experiment[],
  field: 'runs' | 'finishedRuns' | 'hits' | 'censored' | 'cpuSeconds',
): number {
  return experiments.reduce((sum, experiment) => sum + experiment[field], 0);
}

export type Goal = Pick<Experiment, 'problem' | 'target'>;

export function haveOneProblem({ problem: a }: Goal, { problem: b }: Goal): boolean {
  if (a.lattice !== b.lattice) return false;
  if (a.plan === 'A') return b.plan === 'A' && a.sequence === b.sequence;
  if (a.plan === 'B') return b.plan === 'B' && a.fold === b.fold && a.weight === b.weight;
  return b.plan === 'C' && a.length === b.length && a.weight === b.weight;
}

/** Whether a hit means the same in both. */
export function haveOneGoal(a: Goal, b: Goal): boolean {
  return a.target === b.target && haveOneProblem(a, b);
}
