import type { Command } from 'commander';
import { basename } from 'node:path';
import { badInput } from '#shared/errors.ts';
import { parseInput } from '#shared/schemas.ts';
import { filingSchema, type ItemCounts } from '#shared/api/transfer.ts';
import type { Item } from '#shared/formats/files/item.ts';
import { tagsIn } from '#shared/hp/curation.ts';
import { counted, formatNumber } from '#shared/text.ts';
import { countItems, storeItems } from '../../services/transfer/index.ts';
import type { Workbench } from '../../services/workbench.ts';
import { inWorkspace, print } from '../command.ts';
import { addFileReadingOptions, readItemsFile, type FileReadingOptions } from '../file-reading.ts';
import { addLatticeOption } from '../problem-options.ts';
import { commandLine } from '../progress.ts';
import { importRuns } from '../run-import.ts';
import { textTable } from '../text/table.ts';

interface ImportOptions extends FileReadingOptions {
  set?: string;
  collection?: string;
  citation?: string;
  tag?: string[];
  dryRun?: boolean;
  runs?: boolean;
  solver?: string;
}

const FILING_OPTIONS = ['set', 'collection', 'citation', 'tag'] as const;
const LISTED_ITEMS = 20;

const EXAMPLES = `
Sequences become instances, and folds join the library. A file with a fault imports nothing,
unless you add --skip-faulty.

Examples:
  sawfold import sequences.csv --dry-run
  sawfold import proteins.fasta --scheme non-polar
  sawfold import folds.txt --instance S1-2 --citation "Yang et al. 2023" --collection Published
  sawfold import my-solver.csv --runs`;

/** A stored sequence is listed under its instance's name, which is what `--instance` takes. */
function itemsText(items: readonly Item[], instances: readonly string[]): string {
  const storedNames = instances.values();
  const rows = items.slice(0, LISTED_ITEMS).map(({ name, lattice, energy, sequence, fold }) => {
    const shownName = fold === null ? (storedNames.next().value ?? name) : name;
    return [shownName, lattice, String(energy ?? ''), sequence, fold ?? ''];
  });
  const table = textTable([['Name', 'Lattice', 'Energy', 'Sequence', 'Fold'], ...rows], [0, 1, 3, 4]);
  return items.length > LISTED_ITEMS ? `${table}\n… and ${formatNumber(items.length - LISTED_ITEMS)} more` : table;
}

function outcomeText({ solutions, sequences }: ItemCounts, added: ItemCounts | null, isUncited: boolean): string {
  const line = (count: number, noun: string, place: string, fresh = 0): string[] =>
    count === 0
      ? []
      : [added ? `${counted(count, noun)}: ${formatNumber(fresh)} new ${place}.` : `${counted(count, noun)}.`];
  return [
    ...line(solutions, 'solution', 'in the library', added?.solutions),
    ...line(sequences, 'sequence', 'among the instances', added?.sequences),
    ...(isUncited ? ['If the folds are published, add --citation, and runs that find them will be marked.'] : []),
    ...(added ? [] : ['This was a dry run, and nothing was stored.']),
  ].join('\n');
}

function setText(workbench: Workbench, set: string | null): string {
  return set === null
    ? ''
    : `\nThey are in the set "${set}". To fold them: ${commandLine(workbench, 'fold', '--set', set)}`;
}

export function addImportCommand(program: Command): void {
  const importCommand = program
    .command('import')
    .description('bring in sequences, folds or runs: lists, tables, xlsx, FASTA, Prospr, coordinates, XYZ, PDB or JSON')
    .argument('<file>', 'the file, or - for the standard input')
    .option('--dry-run', 'show how it is read, and store nothing')
    .option('--runs', 'a row is a run of any solver; the rows become experiments')
    .option('--solver <name>', 'the solver of runs that name none (default: the name of the file)')
    .option('--set <name>', 'put its sequences in this set (default: one named after the file)')
    .option('--collection <name>', 'put its folds in this collection')
    .option('--citation <text>', 'where it was published; its folds become references')
    .option('--tag <name>', 'tag its folds; commas part several', (tag, tags: string[] = []) => [...tags, tag])
    .optionsGroup('How to read it:')
    .option('--sequence <letters>', 'the sequence of folds that have none')
    .option('--instance <id>', 'take that sequence from an instance');
  addFileReadingOptions(addLatticeOption(importCommand))
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, options: ImportOptions, command: Command) => {
      const misplaced = (options.runs ? FILING_OPTIONS : (['solver'] as const)).find((name) => name in options);
      if (misplaced) throw badInput(`--${misplaced} ${options.runs ? 'does not go with' : 'needs'} --runs.`);
      if (options.runs) return inWorkspace(command, (workbench) => importRuns(workbench, file, options, command));
      const filing = parseInput(filingSchema, { ...options, tags: options.tag?.flatMap(tagsIn) });
      await inWorkspace(command, async (workbench) => {
        const { store } = workbench;
        const refusal = `Nothing was imported from ${file}.`;
        const {
          value: items,
          how,
          warnings,
          faults,
        } = await readItemsFile(store, file, options, { refusal, quiet: true });
        const skipped = faults.map(({ line, column, message }) => ({ line, column, message }));
        const stored = options.dryRun ? null : storeItems(store, items, file === '-' ? '' : basename(file), filing);
        const { added = null, instances = [], set = null } = stored ?? {};
        const isUncited = !filing.citation && items.some(({ fold, citation }) => fold && !citation);
        print(command, { items, warnings, how, added, instances, set, skipped }, () =>
          [
            `Read as ${how}.`,
            itemsText(items, instances),
            outcomeText(countItems(items), added, isUncited) + setText(workbench, set),
          ].join('\n\n'),
        );
      });
    });
}
