import type { MergeResult } from '#shared/studies/merge-result.ts';
import { defaultName, mergeSummary } from '#shared/studies/wording.ts';
import { experimentListText } from './experiment-list.ts';
import { foldTableListText } from './fold-table.ts';

function shardedProofText({
  problem,
  shards,
  merged,
  energy,
  lowerBound,
}: MergeResult['shardedProofs'][number]): string {
  const outcome =
    energy === lowerBound ? `the optimum is ${energy}, proven` : `best found ${energy}, nothing below ${lowerBound}`;
  return `${defaultName(problem, null)}, ${merged} of ${shards} shards: ${outcome}.`;
}

export function mergeResultText(result: MergeResult): string {
  const { experiments, foldTables } = result;
  const unfinished = experiments.some(({ state }) => state !== 'done');
  return [
    mergeSummary(result),
    ...(experiments.length > 0 ? [experimentListText(experiments)] : []),
    ...(foldTables.length > 0
      ? [foldTableListText(foldTables), 'To see or save one: sawfold fold --table NUMBER --no-run']
      : []),
    ...result.shardedProofs.map(shardedProofText),
    ...(unfinished ? ['Some runs are missing. Merge the other shards, or run them here with `sawfold resume`.'] : []),
  ].join('\n\n');
}
