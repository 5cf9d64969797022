import type { Experiment } from '#shared/studies/experiment.ts';
import { formatNumber } from '#shared/text.ts';
import { textTable } from './table.ts';

export function experimentListText(experiments: readonly Experiment[]): string {
  const rows = experiments.map(
    ({ experiment, name, shard, solver, state, finishedRuns, runs, hits, best, outside }) => [
      String(experiment),
      shard ? `${name} (shard ${shard.index}/${shard.count})` : name,
      solver,
      outside ? 'imported' : state,
      `${formatNumber(finishedRuns)}/${formatNumber(runs)}`,
      formatNumber(hits),
      String(best?.energy ?? '–'),
    ],
  );
  return textTable([['No.', 'Name', 'Solver', 'State', 'Runs', 'Hits', 'Best'], ...rows], [1, 2, 3]);
}
