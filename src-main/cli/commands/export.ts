import { Option, type Command } from 'commander';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Scope } from '#shared/api/gallery.ts';
import { parseInput, wholeNumber } from '#shared/schemas.ts';
import { solutionSourceSchema } from '#shared/api/transfer.ts';
import { badInput } from '#shared/errors.ts';
import { fileNameOf } from '#shared/file-name.ts';
import { RUN_FILES, RUN_FORMATS, type RunFormat } from '#shared/formats/files/export-formats.ts';
import { UNIQUENESS_LEVELS, type UniquenessLevel } from '#shared/hp/uniqueness.ts';
import { LIMITS } from '#shared/limits.ts';
import { counted } from '#shared/text.ts';
import { experimentNamed, studyNamed } from '../../services/experiments/index.ts';
import { collectionScope, exportRuns } from '../../services/transfer/index.ts';
import { foldTableNamed } from '../../services/fold-tables/index.ts';
import type { Workbench } from '../../services/workbench.ts';
import { inWorkspace, numberArgument, print, type GlobalOptions } from '../command.ts';
import { addFigureOptions, checkFigureOptions, type FigureOptions } from '../figure-options.ts';
import { writeOutput } from '../files.ts';
import {
  formatOfName,
  isFigureFormat,
  SOLUTION_FILE_TYPES,
  solutionFile,
  type SolutionFile,
  type SolutionFileFormat,
} from '../solution-file.ts';
import { warn } from '../reading-options.ts';

type Format = SolutionFileFormat | RunFormat;

interface ExportOptions extends FigureOptions {
  study?: string;
  table?: string;
  collection?: string;
  library?: boolean;
  everything?: boolean;
  instances?: boolean;
  out?: string;
  format?: Format;
  level?: UniquenessLevel;
  all?: boolean;
  limit?: number;
}

const FILES = { ...SOLUTION_FILE_TYPES, ...RUN_FILES };
const FORMATS = Object.keys(FILES) as Format[];
const SUBJECTS = ['study', 'table', 'collection', 'library', 'everything', 'instances'] as const;

const EXAMPLES = `
Examples:
  sawfold export 1 --out solutions.csv
  sawfold export 1 --limit 1 --out best.png
  sawfold export 1 --limit 1 --format pdf --columns 1 --legend --grey --out figures/
  sawfold export --collection Favourites --out favourites.json
  sawfold export --study 1 --format iohanalyzer --out runs.zip`;

const isRunFormat = (format: Format): format is RunFormat => RUN_FORMATS.some((one) => one === format);

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

function formatOf({ format, out }: ExportOptions, json: boolean): Format {
  if (out === undefined) {
    const chosen = format ?? (json ? 'json' : 'csv');
    if (json && chosen !== 'json') throw badInput(`With --json, the format ${chosen} needs a file. Give --out.`);
    if (process.stdout.isTTY && ['png', 'pdf', 'iohanalyzer'].includes(chosen))
      throw badInput(`The format ${chosen} is not text. Give --out.`);
    return chosen;
  }
  return format ?? formatOfName(out, FILES);
}

function scopeOf({ store }: Workbench, experiment: string | undefined, options: ExportOptions): Scope {
  if (experiment !== undefined)
    return { kind: 'experiment', experiment: experimentNamed(store, experiment).experiment };
  if (options.study !== undefined) return { kind: 'study', study: studyNamed(store, options.study).study };
  if (options.table !== undefined) return { kind: 'table', table: foldTableNamed(store, options.table).table };
  if (options.collection !== undefined) return collectionScope(store, options.collection);
  return { kind: options.library ? 'library' : 'workspace' };
}

async function exported(
  workbench: Workbench,
  scope: Scope,
  format: Format,
  options: ExportOptions,
): Promise<SolutionFile> {
  const { instances, level, all, limit } = options;
  if (isRunFormat(format)) {
    const stray = (['instances', 'level', 'limit'] as const).find((name) => options[name] !== undefined);
    if (stray) throw badInput(`--${stray} does not go with the format ${format}, which holds every finished run.`);
    return exportRuns(workbench.store, scope, format);
  }
  const view = { scope, level, withCensored: all };
  const source = parseInput(
    solutionSourceSchema,
    scope.kind === 'table' ? { ...scope, limit } : { kind: instances ? 'instances' : 'view', view, limit },
  );
  return solutionFile(workbench.store, source, format, options);
}

export function addExportCommand(program: Command): void {
  const exportCommand = program
    .command('export')
    .description('write solutions, pictures or runs to a file')
    .argument('[experiment]', 'its number or name, as `sawfold list` shows it')
    .optionsGroup('In place of an experiment:')
    .option('--study <study>', 'a study, by its number or name')
    .option('--table <table>', 'a fold table, by its number or name, with each row’s standing')
    .option('--collection <name>', 'a collection; JSON and CSV keep its tags, notes, stars and citations')
    .option('--library', 'the whole library')
    .option('--everything', 'every solution, or every run, of the workspace')
    .option('--instances', 'your own instances, as sequences')
    .optionsGroup('Options:')
    .option(
      '--out <file>',
      'the file, which is replaced in one step, or a folder for a picture (default: the standard output)',
    )
    .addOption(
      new Option('--format <name>', 'by default, what the file’s extension says, or else csv').choices(FORMATS),
    )
    .addOption(
      new Option('--level <name>', 'which solutions count as one (default: rotation)').choices(UNIQUENESS_LEVELS),
    )
    .option('--all', 'include the best folds of censored runs')
    .option('--limit <n>', 'only the first n, best first', (text) =>
      parseInput(wholeNumber('The limit', 1, LIMITS.maxRuns), numberArgument(text)),
    );
  addFigureOptions(exportCommand)
    .addHelpText('after', EXAMPLES)
    .action(async (experiment: string | undefined, options: ExportOptions, command: Command) => {
      if ([experiment, ...SUBJECTS.map((name) => options[name])].filter((given) => given !== undefined).length !== 1) {
        throw badInput(`Give one thing to export: an experiment, ${SUBJECTS.map((name) => `--${name}`).join(', ')}.`);
      }
      const { json = false, workspace } = command.optsWithGlobals<GlobalOptions>();
      const out = options.out === '-' ? undefined : options.out;
      const format = formatOf({ ...options, out }, json);
      checkFigureOptions(command, format, isFigureFormat(format));
      const { bytes, count, warnings, name } = await inWorkspace(command, (workbench) =>
        exported(workbench, scopeOf(workbench, experiment, options), format, options),
      );
      warn(warnings);
      if (out === undefined) return void process.stdout.write(bytes);
      const file = name !== undefined && isFolder(out) ? join(out, fileNameOf(name, format)) : out;
      await writeOutput(file, bytes, workspace);
      const noun = isRunFormat(format) ? 'run' : options.instances ? 'sequence' : 'solution';
      print(
        command,
        { file, format, count, warnings },
        () => `Wrote ${counted(count, noun)} to ${file}, as ${format}.`,
      );
    });
}
