import type { Command } from 'commander';
import { listExperiments } from '../../services/experiments/index.ts';
import { inWorkspace, print } from '../command.ts';
import { experimentListText } from '../text/experiment-list.ts';

const EMPTY = 'There are no experiments yet. Try: sawfold run --instance S1-1 --runs 1000';

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description("list the workspace's experiments")
    .action((_options: unknown, command: Command) =>
      inWorkspace(command, ({ store }) => {
        const experiments = listExperiments(store);
        print(command, experiments, () => (experiments.length > 0 ? experimentListText(experiments) : EMPTY));
      }),
    );
}
