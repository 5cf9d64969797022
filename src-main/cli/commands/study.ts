import type { Command } from 'commander';
import { solverTable } from '#shared/compare/tables/solver-table.ts';
import type { ExperimentSettings } from '#shared/studies/experiment.ts';
import { hasTarget } from '#shared/studies/experiment-facts.ts';
import { solverNamesIn, studyReport, studySummary, studyTable } from '#shared/study-reports/study-report.ts';
import { counted, formatNumber } from '#shared/text.ts';
import { DEFAULT_SHARD_SEED, startStudyShard } from '../../services/cluster/index.ts';
import { startStudy, settleExperiment } from '../../services/experiments/index.ts';
import { studyResults, prepareReportFolder } from '../../services/reports/index.ts';
import { addThreadsOption, inWorkspace, print } from '../command.ts';
import { addShardOption, type ShardOption } from '../experiment-options.ts';
import { checkAllDone, watchExperiments } from '../progress.ts';
import { addOutOption, saveReport } from '../report-option.ts';
import { addSweepOptions, studyOfOptions, type SweepOptions } from '../sweep-options.ts';
import { reportTableText } from '../text/report-section.ts';
import { textTable } from '../text/table.ts';

const EXAMPLES = `
Examples:
  sawfold study --instance S1-1,S1-2,S1-3 --solver saw,auto
  sawfold study --length 16..25 --weight 100% --runs 1000
  sawfold study --length 10 --weight 2..10 --target -4..-1 --dry-run`;

function plannedText(name: string, experiments: ExperimentSettings[]): string {
  const rows = experiments.map((one) => [
    one.name,
    one.solver,
    hasTarget(one) ? String(one.target) : 'none',
    formatNumber(one.runs),
  ]);
  const table = textTable([['Name', 'Solver', 'Target', 'Runs'], ...rows], [0, 1]);
  return `${name} would have ${counted(experiments.length, 'experiment')}.\n\n${table}`;
}

export function addStudyCommand(program: Command): void {
  addShardOption(addThreadsOption(addOutOption(addSweepOptions(program.command('study')))))
    .description('run every combination of some problems, targets and solvers, as one study')
    .option('--dry-run', 'list the experiments, and run none')
    .addHelpText('after', EXAMPLES)
    .action((options: SweepOptions & ShardOption & { dryRun?: boolean; out?: string }, command: Command) =>
      inWorkspace(command, async (workbench) => {
        const { request, refused } = studyOfOptions(
          workbench,
          options.shard ? { seed: DEFAULT_SHARD_SEED, ...options } : options,
        );
        const { name } = request;
        if (options.dryRun) {
          const experiments = request.experiments.map(settleExperiment);
          return print(command, { study: null, name, experiments, refused }, () => plannedText(name, experiments));
        }
        if (options.out !== undefined) prepareReportFolder(options.out);
        const { study, experiments: ids } = options.shard
          ? startStudyShard(workbench, options.shard, request)
          : startStudy(workbench, request);
        const states = await watchExperiments(workbench, ids);
        const results = studyResults(workbench.store, study);
        const { experiments, comparison } = results;
        print(command, { study, name, experiments, refused }, () =>
          [
            `Study ${study}: ${name}\n${studySummary(experiments)}`,
            reportTableText(studyTable(experiments, solverNamesIn(results))),
            ...(comparison ? [reportTableText(solverTable(comparison))] : []),
          ].join('\n\n'),
        );
        if (options.out !== undefined) await saveReport(studyReport(name, [results]), options.out);
        checkAllDone(workbench, states);
      }),
    );
}
