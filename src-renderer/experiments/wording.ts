import type { Experiment, ExperimentState, StoredSettings } from '#shared/studies/experiment.ts';
import { hasMeasure, isOutside } from '#shared/studies/experiment-facts.ts';
import { energyText, formatDuration } from '#shared/text.ts';

export const EXPERIMENTS_SCREEN = { label: 'Experiments', to: '/experiments' };

export function targetSentence({ target, targetSource, outside }: StoredSettings): string {
  if (outside && targetSource === 'bound')
    return `None was given, so a hit is a run that meets the proven bound of ${energyText(target)}.`;
  if (outside)
    return `A hit is a run at ${energyText(target)} or lower${targetSource === 'given' ? '' : ', the best known energy'}.`;
  if (targetSource === 'given') return `A run stops at energy ${energyText(target)} or lower.`;
  if (targetSource === 'best-known') return `A run stops at ${energyText(target)}, the best known energy.`;
  return `With no target, this is a search for the best energy. A run spends its whole budget, unless it meets the proven bound of ${energyText(target)}.`;
}

/** The most pressing first. */
const STATES: readonly ExperimentState[] = ['running', 'queued', 'interrupted', 'paused', 'failed', 'cancelled'];

/** The state of a study is the most pressing of its experiments'. */
export function stateOf(experiments: readonly Experiment[]): ExperimentState {
  return STATES.find((state) => experiments.some((experiment) => experiment.state === state)) ?? 'done';
}

export function isInQueue({ state }: { state: ExperimentState }): boolean {
  return state !== 'done' && state !== 'cancelled' && state !== 'failed';
}

export function idsOf(experiments: readonly Experiment[]): number[] {
  return experiments.map(({ experiment }) => experiment);
}

export function durationText(seconds: number | null): string {
  return seconds === null ? '–' : formatDuration(seconds);
}

/** In local time, and in a form that sorts. */
export function dateText(iso: string): string {
  return new Date(iso).toLocaleString('sv', { dateStyle: 'short', timeStyle: 'short' });
}

const OWN_MEASURES = { walkLength: 'walkLength', probes: 'cntProbe', probesPerStep: 'Probes per step' };
const OUTSIDE_MEASURES = {
  walkLength: 'Steps',
  probes: 'Evaluations',
  probesPerStep: 'Evaluations per step',
  seconds: 'Seconds',
};
export type Measure = keyof typeof OUTSIDE_MEASURES;

export function measureName(experiment: Pick<Experiment, 'outside'>, measure: Measure): string {
  return isOutside(experiment) || measure === 'seconds' ? OUTSIDE_MEASURES[measure] : OWN_MEASURES[measure];
}

/** Those that it has statistics of. */
export function measuresOf(experiment: Pick<Experiment, 'outside'>): Measure[] {
  const all = Object.keys(isOutside(experiment) ? OUTSIDE_MEASURES : OWN_MEASURES) as Measure[];
  return all.filter((measure) =>
    measure === 'probesPerStep'
      ? hasMeasure(experiment, 'probes') && hasMeasure(experiment, 'walkLength')
      : hasMeasure(experiment, measure),
  );
}
