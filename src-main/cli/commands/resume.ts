import type { Command } from 'commander';
import { badInput } from '#shared/errors.ts';
import {
  resumeExperiments,
  experimentNamed,
  reportExperiment,
  listExperiments,
} from '../../services/experiments/index.ts';
import { addThreadsOption, inWorkspace, print } from '../command.ts';
import { checkAllDone, watchExperiments } from '../progress.ts';
import { experimentReportText } from '../text/experiment-report.ts';

export function addResumeCommand(program: Command): void {
  addThreadsOption(program.command('resume'))
    .description('complete stopped experiments, with the same results as if they had never stopped')
    .argument('[experiment...]', 'its number or name, as `sawfold list` shows it')
    .option('--all', 'every unfinished experiment that was not cancelled')
    .action((names: string[], { all = false }: { all?: boolean }, command: Command) =>
      inWorkspace(command, async (workbench) => {
        const { store } = workbench;
        if (all === names.length > 0) throw badInput('Name the experiments to resume, or give --all.');
        const chosen = all
          ? listExperiments(store).filter(({ state }) => state !== 'done' && state !== 'cancelled')
          : names.map((name) => experimentNamed(store, name));
        const ids = [...new Set(chosen.map(({ experiment }) => experiment))];
        resumeExperiments(workbench, ids);
        const states = ids.length > 0 ? await watchExperiments(workbench, ids) : [];
        const reports = ids.map((id) => reportExperiment(store, id));
        const readable = (): string =>
          reports.map(experimentReportText).join('\n\n\n') || 'There is nothing to resume.';
        print(command, names.length === 1 ? reports[0] : reports, readable);
        checkAllDone(workbench, states);
      }),
    );
}
