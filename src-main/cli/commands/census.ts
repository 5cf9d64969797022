import type { Command } from 'commander';
import { censusText } from '#shared/analyses/census.ts';
import { censusFile } from '#shared/analyses/design-tables.ts';
import type { LatticeName } from '#shared/lattice/lattice.ts';
import { censusFold, censusPage, startAnalysis } from '../../services/analyses/index.ts';
import type { Workbench } from '../../services/workbench.ts';
import { addThreadsOption, inWorkspace, numberArgument, print } from '../command.ts';
import { addLatticeOption } from '../problem-options.ts';
import { finishAnalyses } from '../progress.ts';
import { tableSaver } from '../table-saver.ts';
import { textTable } from '../text/table.ts';

interface CensusOptions {
  length: number;
  lattice?: LatticeName;
  out?: string;
}

const FOLDS_SHOWN = 10;
const EXAMPLES = `
Examples:
  sawfold census --length 16
  sawfold census --length 12 --lattice triangular --out designs.csv`;

async function census(
  workbench: Workbench,
  { length, lattice = 'square', out }: CensusOptions,
  command: Command,
): Promise<void> {
  const { store } = workbench;
  const save = out === undefined ? null : tableSaver(out, store.file);
  const analysis = startAnalysis(workbench, { kind: 'census', lattice, length });
  await finishAnalyses(workbench, [analysis]);
  const { page, ...totals } = censusPage(store, analysis, 0, FOLDS_SHOWN);
  print(command, { analysis, ...totals, mostDesignable: page }, () => {
    const rows = page.map(({ designability, fold, sequence }) => [String(designability), fold, sequence]);
    const table = rows.length > 0 ? [textTable([['Designs', 'Fold', 'Its most central design'], ...rows], [1, 2])] : [];
    return [censusText(totals), ...table].join('\n\n');
  });
  if (!save) return;
  const folds = Array.from({ length: totals.folds }, (_, at) => censusFold(store, analysis, at + 1));
  await save(
    censusFile(
      lattice,
      folds.flatMap(({ designs, ...fold }) => designs.map((sequence) => ({ ...fold, sequence }))),
    ),
  );
}

export function addCensusCommand(program: Command): void {
  const command = program
    .command('census')
    .description('find every sequence of a length that has one ground state, and the folds that they design')
    .requiredOption('--length <n>', 'the number of beads', numberArgument)
    .option('--out <file>', 'save every designing sequence with its fold there, as .csv, .md or .tex');
  addThreadsOption(addLatticeOption(command))
    .addHelpText('after', EXAMPLES)
    .action((options: CensusOptions) => inWorkspace(command, (workbench) => census(workbench, options, command)));
}
