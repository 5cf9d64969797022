import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  keepComparisonSchema,
  solverComparisonSchema,
  solverNamesSchema,
  type ComparisonRequest,
  type KeptComparison,
} from '#shared/api/compare-runs.ts';
import { comparisonReport } from '#shared/compare/comparison-report.ts';
import { EFFORT_MEASURES, PAIRINGS, type EffortMeasure } from '#shared/compare/run-comparison.ts';
import { RANK_CRITERIA } from '#shared/compare/solver-comparison.ts';
import { FIGURE_FORMATS, type FigureFormat } from '#shared/drawing/figure/figure-style.ts';
import { badInput } from '#shared/errors.ts';
import { UNIQUENESS_LEVELS } from '#shared/hp/uniqueness.ts';
import { parseInput } from '#shared/schemas.ts';
import { counted } from '#shared/text.ts';
import {
  compareSolvers,
  comparisonNamed,
  forgetComparison,
  keepComparison,
  keptComparisons,
  overlapOf,
  recordProbes,
  renameSolvers,
} from '../../services/compare/index.ts';
import { selectExperiments, studyNamed } from '../../services/experiments/index.ts';
import { prepareReportFolder } from '../../services/reports/index.ts';
import type { Workbench } from '../../services/workbench.ts';
import { inWorkspace, numberArgument, print, printable, type GlobalOptions } from '../command.ts';
import {
  addPageOptions,
  checkFigureOptions,
  givenFigureOptions,
  styleOf,
  type FigureOptions,
} from '../figure-options.ts';
import { addOutOption, saveReport } from '../report-option.ts';
import { sectionText } from '../text/report-section.ts';
import { textTable } from '../text/table.ts';

interface CompareOptions extends Omit<ComparisonRequest, 'experiments' | 'effort'>, FigureOptions {
  format?: FigureFormat;
  study?: string;
  effort?: EffortMeasure | 'auto';
  label?: { solver: string; name: string | null }[];
  out?: string;
  keep?: string;
  open?: string;
  forget?: string;
  list?: boolean;
}

const EXAMPLES = `
Examples:
  sawfold compare 1 2
  sawfold compare --study 1 --label remc=REMC --keep "Table 2" --out figures --format pdf --grey
  sawfold compare --open "Table 2" --effort seconds --budget 10 --rank-by budget`;

function labelArgument(text: string, earlier: CompareOptions['label'] = []): CompareOptions['label'] {
  const [, solver, name] = /^(.+?)=(.*)$/s.exec(text) ?? [];
  if (solver === undefined) throw new InvalidArgumentError('Write it as SOLVER=NAME.');
  return [...earlier, { solver, name: name || null }];
}

function keptText(kept: KeptComparison[]): string {
  if (kept.length === 0) return 'No comparison is kept. Keep one with --keep NAME.';
  return textTable(
    [['Comparison', 'Experiments'], ...kept.map(({ name, experiments }) => [name, experiments.join(' ')])],
    [0, 1],
  );
}

/** What is given on the command line takes the place of what a kept comparison holds. */
function requestOf({ store }: Workbench, names: string[], options: CompareOptions): ComparisonRequest {
  const kept = options.open === undefined ? undefined : comparisonNamed(store, options.open);
  if (kept?.missing)
    console.error(`Left out: ${counted(kept.missing, 'experiment')} that this workspace no longer has.`);
  const experiments = [...(kept?.experiments ?? []), ...selectExperiments(store, names, options.study)];
  const effort = options.effort === 'auto' ? null : (options.effort ?? kept?.effort);
  // A budget is in the measure that it was kept with.
  const budget = options.budget ?? (effort === kept?.effort ? kept?.budget : null);
  return parseInput(solverComparisonSchema, { ...kept, ...options, experiments, effort, budget });
}

async function compare(
  workbench: Workbench,
  names: string[],
  options: CompareOptions,
  command: Command,
): Promise<void> {
  const { store } = workbench;
  const { label, keep, out, study, format } = options;
  if (out === undefined && (format || givenFigureOptions(command).length > 0))
    throw badInput('Figures are written only with --out FOLDER.');
  checkFigureOptions(command, format ?? 'svg', true);
  const request = requestOf(workbench, names, options);
  if (keep !== undefined) parseInput(keepComparisonSchema, { ...request, name: keep });
  if (out !== undefined) prepareReportFolder(out);
  if (label) renameSolvers(store, parseInput(solverNamesSchema, { names: label }));

  const comparison = compareSolvers(store, request);
  const overlap = store.read(() => overlapOf(store, request.experiments, request.level ?? 'rotation'));
  const title = keep ?? options.open ?? (study === undefined ? 'Comparison' : studyNamed(store, study).name);
  const report = comparisonReport(title, comparison, overlap);
  if (keep !== undefined) {
    const effort = request.budget ? comparison.effort : request.effort;
    const { name } = keepComparison(store, parseInput(keepComparisonSchema, { ...request, effort, name: keep }));
    console.error(printable(`Kept as "${name}".`));
  }
  if (out !== undefined) await saveReport(report, out, { format, style: styleOf(options) });

  // Programs that name no measure count on probes. One that uses a budget or a kept comparison is not among them.
  const owedProbes =
    command.optsWithGlobals<GlobalOptions>().json &&
    [options.effort, options.open, options.budget].every((option) => option === undefined) &&
    comparison.effort !== 'probes' &&
    recordProbes(store, request.experiments);
  const given = owedProbes ? compareSolvers(store, { ...request, effort: 'probes' }) : comparison;
  print(command, { ...given, overlap }, () => report.sections.map(sectionText).join('\n\n\n'));
}

export function addCompareCommand(program: Command): void {
  const choice = (flags: string, help: string, choices: readonly string[]): Option =>
    new Option(flags, help).choices(choices);
  const compareCommand = addOutOption(program.command('compare'))
    .description('compare solvers over instances: energies, expected run time, ranks and tests')
    .argument('[experiment...]', 'their numbers or names, as `sawfold list` shows them')
    .option('--study <study>', "add a study's experiments, by its number or name")
    .addOption(
      choice(
        '--effort <measure>',
        'probes, CPU seconds, or whichever is comparable (default: auto; with --json, probes)',
        [...EFFORT_MEASURES, 'auto'],
      ),
    )
    .option(
      '--budget <effort>',
      'compare energies at this effort (default: the most that every run was allowed)',
      numberArgument,
    )
    .addOption(
      choice(
        '--rank-by <score>',
        'expected run time, energy at the budget, or final energy (default: the first that suits)',
        RANK_CRITERIA,
      ),
    )
    .addOption(
      choice('--pairs <which>', 'the pairs to test (default: those with one problem and target, if any)', PAIRINGS),
    )
    .addOption(choice('--level <level>', 'when two solutions count as one (default: rotation)', UNIQUENESS_LEVELS))
    .option(
      '--label <solver=name>',
      'what a solver is called in this workspace from here on; may be repeated',
      labelArgument,
    )
    .option('--keep <name>', 'keep this comparison in the workspace, in place of any of that name')
    .option('--open <name>', 'start from a kept comparison')
    .addOption(new Option('--list', 'list the kept comparisons').conflicts(['keep', 'open', 'out', 'study', 'label']))
    .addOption(
      new Option('--forget <name>', 'remove a kept comparison, but not its experiments').conflicts([
        'keep',
        'open',
        'out',
        'study',
        'label',
      ]),
    )
    .addOption(choice('--format <format>', 'of the figures that --out writes (default: svg)', FIGURE_FORMATS));
  addPageOptions(compareCommand)
    .addHelpText('after', EXAMPLES)
    .action((names: string[], options: CompareOptions, command: Command) =>
      inWorkspace(command, (workbench) => {
        const { store } = workbench;
        if (options.forget === undefined && !options.list) return compare(workbench, names, options, command);
        if (options.forget !== undefined) forgetComparison(store, comparisonNamed(store, options.forget).comparison);
        const comparisons = keptComparisons(store);
        return print(command, { comparisons }, () => keptText(comparisons));
      }),
    );
}
