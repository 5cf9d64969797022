import type { Experiment, ExperimentReport } from '#shared/studies/experiment.ts';
import type { EnergyCount } from '#shared/api/results.ts';
import { hasTarget } from '#shared/studies/experiment-facts.ts';
import { energyText, formatNumber } from '#shared/text.ts';

interface Figure {
  label: string;
  value: string;
  note?: string;
}

const PENDING = '…';
const shown = (count: number | undefined): string => (count === undefined ? PENDING : formatNumber(count));

/** Without a target a run is meant to spend its budget, so the figures are about the energy that it reached. */
export function overviewOf(experiment: Experiment, report?: ExperimentReport, energies?: EnergyCount[]): Figure[] {
  const { hits, censored, beyondTarget, best, target } = experiment;
  const bestEnergy = { label: 'Best energy', value: best ? energyText(best.energy) : '–' };
  const unverified = experiment.outside?.unverifiedRuns ?? 0;
  const lowest = energies?.at(0)?.energy ?? null;
  const isBeyondFolds = lowest !== null && lowest < (best?.energy ?? 1);
  const claim =
    unverified > 0 && isBeyondFolds ? [{ label: 'Best claim', value: energyText(lowest), note: 'unverified' }] : [];
  const ofFolds = (count: number | undefined): string => (unverified === experiment.runs ? '–' : shown(count));
  if (!hasTarget(experiment)) {
    const atBest = energies && (energies.find(({ energy }) => energy === best?.energy) ?? { runs: 0, unique: 0 });
    return [
      { ...bestEnergy, note: `bound ${energyText(target)}` },
      { label: 'Runs at the best', value: ofFolds(atBest?.runs) },
      { label: 'Unique at the best', value: ofFolds(atBest?.unique) },
      { label: 'Spent their budget', value: shown(censored) },
      ...claim,
    ];
  }
  return [
    { label: 'Hits', value: shown(hits) },
    { label: 'Censored', value: shown(censored) },
    { label: 'Beyond target', value: shown(beyondTarget) },
    { label: 'Unique', value: ofFolds(report?.unique.rotation) },
    { ...bestEnergy, note: `target ${energyText(target)}` },
    ...claim,
  ];
}
