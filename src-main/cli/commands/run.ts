import type { Command } from 'commander';
import { walkFellShort } from '#shared/studies/advice.ts';
import { startShard } from '../../services/cluster/index.ts';
import { startExperiment, reportExperiment } from '../../services/experiments/index.ts';
import { addThreadsOption, inWorkspace, print } from '../command.ts';
import {
  addExperimentOptions,
  addShardOption,
  requestOfOptions,
  type ExperimentOptions,
  type ShardOption,
} from '../experiment-options.ts';
import { checkAllDone, watchExperiments } from '../progress.ts';
import { experimentReportText } from '../text/experiment-report.ts';

const EXAMPLES = `
Examples:
  sawfold run --instance S1-1 --runs 1000
  sawfold run --sequence HPHPPHHPHPPHPHHPPHPH --lattice cubic --solver auto --runs 10
  sawfold run --fold 211011011 --weight 4
  sawfold run --length 20 --weight 10 --target -10`;

export function addRunCommand(program: Command): void {
  addShardOption(addThreadsOption(addExperimentOptions(program.command('run'))))
    .description('run seeded searches on every core, store them, and print their statistics')
    .addHelpText('after', EXAMPLES)
    .action((options: ExperimentOptions & ShardOption, command: Command) =>
      inWorkspace(command, async (workbench) => {
        const request = requestOfOptions(workbench, options);
        const ids = [
          options.shard ? startShard(workbench, options.shard, request) : startExperiment(workbench, request),
        ];
        const states = await watchExperiments(workbench, ids);
        const report = reportExperiment(workbench.store, ids[0]);
        print(command, report, () => experimentReportText(report));
        if (walkFellShort(report)) {
          const better = report.problem.plan === 'A' ? '`sawfold fold`, or `--solver auto`,' : '`--solver auto`';
          console.error(`\nThe paper's walk seldom does well on a chain this long. ${better} would do better.`);
        }
        checkAllDone(workbench, states);
      }),
    );
}
