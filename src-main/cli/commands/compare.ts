import { Option, type Command } from 'commander';
import {
  EFFORT_MEASURES,
  PAIRINGS,
  type EffortMeasure,
  type Overlap,
  type Pairing,
  type RunComparison,
} from '#shared/compare/run-comparison.ts';
import { runComparisonSchema } from '#shared/api/compare-runs.ts';
import { parseInput } from '#shared/schemas.ts';
import {
  effortTable,
  growthTable,
  overlapTable,
  readableCell,
  testTable,
  type ComparisonTable,
} from '#shared/compare/tables.ts';
import { UNIQUENESS_LEVELS, type UniquenessLevel } from '#shared/hp/uniqueness.ts';
import { overlapOf, compareRuns } from '../../services/compare/index.ts';
import { selectExperiments } from '../../services/experiments/index.ts';
import { inWorkspace, print } from '../command.ts';
import { textTable } from '../text/table.ts';

interface CompareOptions {
  study?: string;
  effort: EffortMeasure;
  pairs?: Pairing;
  level: UniquenessLevel;
}

const EXAMPLES = `
Examples:
  sawfold compare 1 2
  sawfold compare --study 1 --effort seconds`;

const TEXT_COLUMNS = ['Experiment', 'First', 'Second', 'Finding', 'Series', 'Note'];

function section<Row>({ title, subtitle, columns, rows, note }: ComparisonTable<Row>): string[] {
  if (rows.length === 0) return [];
  const cells = rows.map((row) => columns.map((column) => readableCell(column, row)));
  const left = columns.flatMap((column, at) => (TEXT_COLUMNS.includes(column.title) ? at : []));
  return [`${title}. ${subtitle}`, textTable([columns.map((column) => column.title), ...cells], left), note];
}

function comparisonText(comparison: RunComparison, overlap: Overlap): string {
  return [
    ...comparison.warnings.map(({ message }) => `Warning: ${message}`),
    ...section(effortTable(comparison)),
    ...section(testTable(comparison)),
    ...section(growthTable(comparison)),
    ...(overlap.experiments.length > 1 ? section(overlapTable(overlap, comparison)) : []),
  ].join('\n\n');
}

export function addCompareCommand(program: Command): void {
  program
    .command('compare')
    .description('compare experiments: expected run time, rank tests, growth with length, and shared solutions')
    .argument('[experiment...]', 'their numbers or names, as `sawfold list` shows them')
    .option('--study <study>', "add a study's experiments, by its number or name")
    .addOption(new Option('--effort <measure>', 'probes, or CPU seconds').choices(EFFORT_MEASURES).default('probes'))
    .addOption(
      new Option('--pairs <which>', 'the pairs to test (default: those with one problem and target, if any)').choices(
        PAIRINGS,
      ),
    )
    .addOption(
      new Option('--level <level>', 'when two solutions count as one').choices(UNIQUENESS_LEVELS).default('rotation'),
    )
    .addHelpText('after', EXAMPLES)
    .action((names: string[], { study, effort, pairs, level }: CompareOptions, command: Command) =>
      inWorkspace(command, ({ store }) =>
        store.read(() => {
          const experiments = selectExperiments(store, names, study);
          const request = parseInput(runComparisonSchema, { experiments, effort, pairs });
          const comparison = compareRuns(store, request);
          const overlap = overlapOf(store, request.experiments, level);
          print(command, { ...comparison, overlap }, () => comparisonText(comparison, overlap));
        }),
      ),
    );
}
