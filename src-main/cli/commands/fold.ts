import { Option, type Command } from 'commander';
import { timeLimitSchema } from '#shared/api/proofs.ts';
import { badInput } from '#shared/errors.ts';
import { nameSchema, parseInput } from '#shared/schemas.ts';
import { DEFAULT_ROW_SECONDS, type FoldTable } from '#shared/studies/fold-table.ts';
import { counted } from '#shared/text.ts';
import {
  allRows,
  createFoldTable,
  foldTableNamed,
  getFoldTable,
  resumeFoldTable,
} from '../../services/fold-tables/index.ts';
import type { Workbench } from '../../services/workbench.ts';
import { addThreadsOption, inWorkspace, listOf, numberArgument, print, printable, words } from '../command.ts';
import { addFileReadingOptions } from '../file-reading.ts';
import { checkOutput, writeOutput } from '../files.ts';
import { problemsOfFile, problemsOfOptions, type FoldSources } from '../fold-sources.ts';
import { addLatticeOption } from '../problem-options.ts';
import { checkTableDone, commandLine, watchFoldTable } from '../progress.ts';
import { warn } from '../reading-options.ts';
import { formatOfName, SOLUTION_FILE_TYPES, solutionFile, type SolutionFileFormat } from '../solution-file.ts';
import { foldTableHeading, foldTableJson, foldTableText } from '../text/fold-table.ts';

interface FoldOptions extends FoldSources {
  table?: string;
  maxSeconds?: number;
  name?: string;
  out?: string;
  format?: SolutionFileFormat;
  run: boolean;
}

const SOURCES = ['sequence', 'instance', 'set', 'study', 'table'] as const;
/** Each try at the unproven rows is worth making only if it is much longer than the last. */
const LONGER = 10;

const EXAMPLES = `
Examples:
  sawfold fold sequences.xlsx --out folds.csv
  sawfold fold proteins.fasta --lattice cubic --max-seconds 60
  sawfold fold --instance 'S1-*'
  sawfold fold --study 1

The same command again goes on from where it stopped, and with a higher limit searches the unproven rows again.`;

async function tableOf({ store }: Workbench, file: string | undefined, options: FoldOptions): Promise<number> {
  if (options.table !== undefined) return foldTableNamed(store, options.table).table;
  const list = file === undefined ? problemsOfOptions(store, options) : await problemsOfFile(store, file, options);
  return createFoldTable(store, list, { name: options.name, maxSeconds: options.maxSeconds });
}

function nextStep(workbench: Workbench, { table, state, rows, proven, maxSeconds }: FoldTable): string[] {
  if (state !== 'done' || proven === rows) return [];
  const line = commandLine(workbench, 'fold', '--table', String(table), '--max-seconds', String(LONGER * maxSeconds));
  return [`To search the ${counted(rows - proven, 'unproven row')} for longer: ${line}`];
}

/** Checks the path now, so that a bad one is known before the search, and gives what saves a table there. */
function saver(
  { store }: Workbench,
  file: string,
  format = formatOfName(file, SOLUTION_FILE_TYPES),
): (table: number) => Promise<void> {
  checkOutput(file, store.file);
  return async (table) => {
    const { bytes, count, warnings } = await solutionFile(store, { kind: 'table', table }, format);
    warn(warnings);
    await writeOutput(file, bytes, store.file);
    console.error(printable(`Wrote ${counted(count, 'row')} to ${file}, as ${format}.`));
  };
}

async function fold(
  workbench: Workbench,
  file: string | undefined,
  options: FoldOptions,
  command: Command,
): Promise<void> {
  const { store } = workbench;
  const save = options.out === undefined ? null : saver(workbench, options.out, options.format);
  const id = await tableOf(workbench, file, options);
  if (options.run) resumeFoldTable(workbench, id, options.maxSeconds);
  const table = options.run ? await watchFoldTable(workbench, id) : getFoldTable(store, id);
  const rows = allRows(store, id);
  print(command, foldTableJson(table, rows), () =>
    [save ? foldTableHeading(table) : foldTableText(table, rows), ...nextStep(workbench, table)].join('\n'),
  );
  await save?.(id);
  if (options.run) checkTableDone(workbench, table);
}

export function addFoldCommand(program: Command): void {
  const command = program
    .command('fold')
    .description('find the best fold of each of many sequences, and prove it where that is quick')
    .argument('[file]', 'sequences, in any form that `import` reads, or - for the standard input')
    .optionsGroup('In place of a file:')
    .option('--sequence <sequences>', 'these sequences, with commas between', listOf(words))
    .option('--instance <ids>', 'bundled or saved instances, or patterns such as "seq*"', listOf(words))
    .option('--set <name>', 'a set of instances, as each import makes')
    .option('--study <study>', "the problems of a study's experiments")
    .option('--table <table>', 'a stored fold table, by its number or name');
  addThreadsOption(addLatticeOption(addFileReadingOptions(command)))
    .option('--max-seconds <s>', `CPU seconds for each sequence (default: ${DEFAULT_ROW_SECONDS})`, (text) =>
      parseInput(timeLimitSchema, numberArgument(text)),
    )
    .option('--out <file>', 'save the table there')
    .addOption(
      new Option('--format <name>', 'by default, what the file’s extension says').choices(
        Object.keys(SOLUTION_FILE_TYPES),
      ),
    )
    .option('--name <text>', "the table's name (default: the file's)", (text) => parseInput(nameSchema, text))
    .option('--no-run', 'search nothing: show a stored table, or store a new one for later')
    .addHelpText('after', EXAMPLES)
    .action((file: string | undefined, options: FoldOptions) => {
      if ([file, ...SOURCES.map((name) => options[name])].filter((given) => given !== undefined).length !== 1)
        throw badInput(`Give one thing to fold: a file, ${SOURCES.map((name) => `--${name}`).join(', ')}.`);
      const stray = (['lattice', 'name'] as const).find((name) => options[name] !== undefined);
      if (options.table !== undefined && stray)
        throw badInput(`--${stray} does not go with --table, which has its own.`);
      if (options.format && options.out === undefined) throw badInput('--format needs a file. Give --out.');
      return inWorkspace(command, (workbench) => fold(workbench, file, options, command));
    });
}
