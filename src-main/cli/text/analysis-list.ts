import { ANALYSIS_NOUNS, type Analysis } from '#shared/analyses/analysis.ts';
import { textTable } from './table.ts';

export function analysisListText(analyses: readonly Analysis[]): string {
  const rows = analyses.map(({ analysis, name, settings, state, finishedParts, parts }) => [
    String(analysis),
    name,
    ANALYSIS_NOUNS[settings.kind],
    state,
    `${finishedParts}/${parts}`,
  ]);
  return textTable([['No.', 'Analysis', 'Kind', 'State', 'Parts'], ...rows], [1, 2, 3]);
}
