import type { Command } from 'commander';
import { resumeExperiments } from '../../services/experiments/lifecycle.ts';
import { experimentNamed } from '../../services/experiments/results.ts';
import { addThreadsOption, inWorkspace } from '../command.ts';
import { finishExperiments } from '../progress.ts';

export function addResumeCommand(program: Command): void {
  addThreadsOption(program.command('resume'))
    .description('complete stopped experiments, with the same results as if they had never stopped')
    .argument('<experiment...>', 'its number or name, as `sawfold list` shows it')
    .action((names: string[], _options: unknown, command: Command) =>
      inWorkspace(command, (workbench) => {
        const ids = [...new Set(names.map((name) => experimentNamed(workbench.store, name).experiment))];
        resumeExperiments(workbench, ids);
        return finishExperiments(command, workbench, ids);
      }),
    );
}
