import type { Experiment } from '../api/experiments.ts';

export function hasTarget({ targetSource }: Pick<Experiment, 'targetSource'>): boolean {
  return targetSource !== 'bound';
}

export function totalOf(
  experiments: readonly Experiment[],
  field: 'runs' | 'finishedRuns' | 'hits' | 'censored' | 'cpuSeconds',
): number {
  return experiments.reduce((sum, experiment) => sum + experiment[field], 0);
}
