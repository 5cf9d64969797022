import type { Command } from 'commander';
import { experimentNamed, reportExperiment } from '../../services/experiments/index.ts';
import { inWorkspace, print } from '../command.ts';
import { experimentReportText } from '../text/experiment-report.ts';

export function addShowCommand(program: Command): void {
  program
    .command('show')
    .description("print an experiment's statistics and best fold")
    .argument('<experiment>', 'its number or name, as `sawfold list` shows it')
    .action((name: string, _options: unknown, command: Command) =>
      inWorkspace(command, ({ store }) => {
        const report = reportExperiment(store, experimentNamed(store, name).experiment);
        print(command, report, () => experimentReportText(report));
      }),
    );
}
