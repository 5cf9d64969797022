import type { Command } from 'commander';
import type { Experiment } from '#shared/api/experiments.ts';
import { formatNumber } from '#shared/text.ts';
import { listExperiments } from '../../services/experiments/results.ts';
import { inWorkspace, print } from '../command.ts';
import { textTable } from '../text/table.ts';

function listText(experiments: Experiment[]): string {
  if (experiments.length === 0) return 'There are no experiments yet. Try: sawfold run --instance S1-1 --runs 1000';
  const rows = experiments.map(({ experiment, name, solver, state, finishedRuns, runs, hits, best }) => [
    String(experiment),
    name,
    solver,
    state,
    `${formatNumber(finishedRuns)}/${formatNumber(runs)}`,
    formatNumber(hits),
    String(best?.energy ?? '–'),
  ]);
  return textTable([['No.', 'Name', 'Solver', 'State', 'Runs', 'Hits', 'Best'], ...rows], [1, 2, 3]);
}

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description("list the workspace's experiments")
    .action((_options: unknown, command: Command) =>
      inWorkspace(command, ({ store }) => {
        const experiments = listExperiments(store);
        print(command, experiments, () => listText(experiments));
      }),
    );
}
