import type { MergeResult } from '#shared/studies/merge-result.ts';
import { mergeSummary } from '#shared/studies/wording.ts';
import { experimentListText } from './experiment-list.ts';

export function mergeResultText(result: MergeResult): string {
  const { experiments } = result;
  const unfinished = experiments.some(({ state }) => state !== 'done');
  return [
    mergeSummary(result),
    ...(experiments.length > 0 ? [experimentListText(experiments)] : []),
    ...(unfinished ? ['Some runs are missing. Merge the other shards, or run them here with `sawfold resume`.'] : []),
  ].join('\n\n');
}
