import type { Command } from 'commander';
import { startExperiment } from '../../services/experiments/lifecycle.ts';
import { addThreadsOption, inWorkspace } from '../command.ts';
import { addExperimentOptions, requestOfOptions, type ExperimentOptions } from '../experiment-options.ts';
import { finishExperiments } from '../progress.ts';

const EXAMPLES = `
Examples:
  sawfold run --instance S1-1 --runs 1000
  sawfold run --sequence HPHPPHHPHPPHPHHPPHPH --lattice cubic --solver auto --runs 10
  sawfold run --fold 211011011 --weight 4
  sawfold run --length 20 --weight 10 --target -10`;

export function addRunCommand(program: Command): void {
  addThreadsOption(addExperimentOptions(program.command('run')))
    .description('run seeded searches on every core, store them, and print their statistics')
    .addHelpText('after', EXAMPLES)
    .action((options: ExperimentOptions, command: Command) =>
      inWorkspace(command, (workbench) => {
        const experiment = startExperiment(workbench, requestOfOptions(workbench, options));
        return finishExperiments(command, workbench, [experiment]);
      }),
    );
}
