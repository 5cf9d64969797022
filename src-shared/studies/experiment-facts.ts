import { SOLVER_FACTS } from '../hp/solver-catalogue.ts';
import { formatDuration } from '../text.ts';
import type { Experiment, OwnExperiment, RunMeasure } from './experiment.ts';

export function hasTarget({ targetSource }: Pick<Experiment, 'targetSource'>): boolean {
  return targetSource !== 'bound';
}

export function isOutside({ outside }: Pick<Experiment, 'outside'>): boolean {
  return outside !== undefined;
}

export function isOwn<One extends Experiment>(experiment: One): experiment is One & OwnExperiment {
  return !isOutside(experiment);
}

/** Whether every run records it, as all of Sawfold's own do. */
export function hasMeasure({ outside }: Pick<Experiment, 'outside'>, measure: RunMeasure): boolean {
  return outside?.measures.includes(measure) ?? true;
}

/** Tells an imported solver from ours of the same name, whose runs must never be pooled with it. It is stored so. */
export function solverLabel({ solver, outside }: Pick<Experiment, 'solver' | 'outside'>): string {
  return outside && Object.hasOwn(SOLVER_FACTS, solver) ? `${solver} (imported)` : solver;
}

const MOST_STRETCHES = 8;

/** Which runs each revision of the solver made. Null if the experiment's own made them all. */
export function revisionsText({ revisions }: Pick<Experiment, 'revisions'>): string | null {
  const parts = revisions?.map(({ revision, runs }) => {
    const stretches = runs
      .slice(0, MOST_STRETCHES)
      .map(([first, last]) => (first === last ? first : `${first}–${last}`));
    const noun = runs.length === 1 && runs[0][0] === runs[0][1] ? 'run' : 'runs';
    return `revision ${revision} made ${noun} ${stretches.join(', ')}${runs.length > MOST_STRETCHES ? ' and more' : ''}`;
  });
  return parts ? `The solver changed after it began: ${parts.join('; ')}.` : null;
}

export function totalOf(
  experiments: readonly Experiment[],
  field: 'runs' | 'finishedRuns' | 'hits' | 'censored',
): number {
  return experiments.reduce((sum, experiment) => sum + experiment[field], 0);
}

/** Null if any of them has no time. */
export function totalSeconds(experiments: readonly Experiment[]): number | null {
  if (experiments.some(({ cpuSeconds }) => cpuSeconds === null)) return null;
  return experiments.reduce((sum, { cpuSeconds }) => sum + (cpuSeconds as number), 0);
}

/** Of imported runs, it is not known to be CPU time. */
export function timeSpentText(experiments: readonly Experiment[]): string {
  const seconds = totalSeconds(experiments);
  if (seconds === null) return experiments.length > 1 ? 'not all of them timed' : 'with no times';
  return `${formatDuration(seconds)} ${experiments.some(isOutside) ? 'in all' : 'of CPU time'}`;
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
