import type { AnalysisKind } from '#shared/analyses/analysis.ts';

const STEMS = { thermo: '/thermo?of=', design: '/designs/', census: '/census?of=' };

/** Null for one that has no screen of its own. */
export function addressOfAnalysis(kind: AnalysisKind, analysis: number): string | null {
  return kind === 'ranking' ? null : STEMS[kind] + analysis;
}
