import { Option, type Command } from 'commander';
import { formatNumber } from '#shared/text.ts';
import { listAnalyses } from '../../services/analyses/index.ts';
import { listExperiments } from '../../services/experiments/index.ts';
import { listFoldTables } from '../../services/fold-tables/index.ts';
import { listSets } from '../../services/instances/index.ts';
import type { Workbench } from '../../services/workbench.ts';
import { inWorkspace, print } from '../command.ts';
import { analysisListText } from '../text/analysis-list.ts';
import { experimentListText } from '../text/experiment-list.ts';
import { foldTableListText } from '../text/fold-table.ts';
import { textTable } from '../text/table.ts';

function printSets(command: Command, { store }: Workbench): void {
  const sets = listSets(store);
  print(command, sets, () =>
    sets.length > 0
      ? textTable([['Set', 'Instances'], ...sets.map(({ name, size }) => [name, formatNumber(size)])])
      : 'There are no sets yet. Each import of sequences makes one.',
  );
}

function printTables(command: Command, { store }: Workbench): void {
  const tables = listFoldTables(store);
  print(command, tables, () =>
    tables.length > 0 ? foldTableListText(tables) : 'There are no fold tables yet. Try: sawfold fold --instance S1-1',
  );
}

function printAnalyses(command: Command, { store }: Workbench): void {
  const analyses = listAnalyses(store);
  print(command, analyses, () =>
    analyses.length > 0 ? analysisListText(analyses) : 'There are no analyses yet. Try: sawfold thermo --instance S1-1',
  );
}

function printExperiments(command: Command, { store }: Workbench): void {
  const experiments = listExperiments(store);
  print(command, experiments, () => {
    const [tables, analyses] = [listFoldTables(store), listAnalyses(store)];
    const parts = [
      ...(experiments.length > 0 ? [experimentListText(experiments)] : []),
      ...(tables.length > 0 ? [foldTableListText(tables)] : []),
      ...(analyses.length > 0 ? [analysisListText(analyses)] : []),
    ];
    return parts.join('\n\n') || 'There are no experiments yet. Try: sawfold run --instance S1-1 --runs 1000';
  });
}

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description("list the workspace's experiments, fold tables and analyses")
    .option('--tables', 'only the fold tables, which --json otherwise leaves out')
    .addOption(new Option('--sets', 'the sets of instances').conflicts('tables'))
    .addOption(new Option('--analyses', 'only the thermodynamics, designs and censuses').conflicts(['tables', 'sets']))
    .action(({ tables, sets, analyses }: { tables?: boolean; sets?: boolean; analyses?: boolean }, command: Command) =>
      inWorkspace(command, (workbench) =>
        (sets ? printSets : tables ? printTables : analyses ? printAnalyses : printExperiments)(command, workbench),
      ),
    );
}
