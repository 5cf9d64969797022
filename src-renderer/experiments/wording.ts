import type { Experiment, ExperimentSettings, ExperimentState } from '#shared/studies/experiment.ts';
import { energyText } from '#shared/text.ts';

export const EXPERIMENTS_SCREEN = { label: 'Experiments', to: '/experiments' };

export function targetSentence({ target, targetSource }: ExperimentSettings): string {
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

/** In local time, and in a form that sorts. */
export function dateText(iso: string): string {
  return new Date(iso).toLocaleString('sv', { dateStyle: 'short', timeStyle: 'short' });
}

export const MEASURE_NAMES = { walkLength: 'walkLength', probes: 'cntProbe', probesPerStep: 'Probes per step' };
