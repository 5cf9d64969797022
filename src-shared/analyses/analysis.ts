// An analysis is queued work that comes in numbered parts, from which its result is worked out.
import type { LatticeName } from '../lattice/lattice.ts';
import type { ExperimentState } from '../studies/experiment.ts';
import type { Chain } from '../thermo/density.ts';
import type { DensityPlan } from '../thermo/plan.ts';

/** Everything that decides its parts. It is stored. */
export type AnalysisSettings =
  | ({ kind: 'thermo'; seed: number; plan: DensityPlan } & Chain)
  | {
      kind: 'design';
      lattice: LatticeName;
      fold: string;
      weight: number | null;
      seed: number;
      parts: number;
      secondsAPart: number;
    }
  /** The folding temperatures of some designs, a part for each. */
  | { kind: 'ranking'; lattice: LatticeName; sequences: string[] }
  | { kind: 'census'; lattice: LatticeName; length: number };

export type AnalysisKind = AnalysisSettings['kind'];
export type SettingsOf<Kind extends AnalysisKind> = Extract<AnalysisSettings, { kind: Kind }>;

export const ANALYSIS_NOUNS: Readonly<Record<AnalysisKind, string>> = {
  thermo: 'Thermodynamics',
  design: 'Designs',
  ranking: 'Folding temperatures',
  census: 'Census',
};

export interface Analysis {
  analysis: number;
  name: string;
  settings: AnalysisSettings;
  state: ExperimentState;
  /** ISO 8601, UTC. */
  createdAt: string;
  parts: number;
  finishedParts: number;
  /** Roughly, from 0 to 1, with the parts under way. */
  share: number;
  cpuSeconds: number;
  failure: string | null;
}

export type AnalysisOf<Kind extends AnalysisKind> = Analysis & { settings: SettingsOf<Kind> };

/** An estimate has one part more than its runs: a short exact search, for the lowest energy that it should reach. */
export function partCount(settings: AnalysisSettings): number {
  if (settings.kind === 'thermo') return settings.plan.runs + Math.max(1, settings.plan.countedParts);
  if (settings.kind === 'design') return settings.parts;
  return settings.kind === 'ranking' ? settings.sequences.length : 1;
}
