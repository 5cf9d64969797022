import { SOLVER_FACTS } from '../hp/solver-catalogue.ts';
import type { Experiment, RunMeasure } from './experiment.ts';

export function hasTarget({ targetSource }: Pick<Experiment, 'targetSource'>): boolean {
  return targetSource !== 'bound';
}

export function isOutside({ outside }: Pick<Experiment, 'outside'>): boolean {
  return outside !== undefined;
}

/** Whether every run records it, as all of Sawfold's own do. */
export function hasMeasure({ outside }: Pick<Experiment, 'outside'>, measure: RunMeasure): boolean {
  return outside?.measures.includes(measure) ?? true;
}

/** Tells an imported solver from ours of the same name, whose runs must never be pooled with it. */
export function solverLabel({ solver, outside }: Pick<Experiment, 'solver' | 'outside'>): string {
  return outside && Object.hasOwn(SOLVER_FACTS, solver) ? `${solver} (imported)` : solver;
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
