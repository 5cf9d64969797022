import type { Command } from 'commander';
import { densityTable, summaryTable, thermoReport } from '#shared/analyses/thermo-report.ts';
import { MAX_THERMO_COMPARED } from '#shared/api/analyses.ts';
import { badInput } from '#shared/errors.ts';
import { DEFAULT_THERMO_SECONDS } from '#shared/thermo/plan.ts';
import type { ThermoResult } from '#shared/thermo/result.ts';
import { startAnalysis, thermoResults } from '../../services/analyses/index.ts';
import { prepareReportFolder } from '../../services/reports/index.ts';
import type { Workbench } from '../../services/workbench.ts';
import { addThreadsOption, inWorkspace, listOf, numberArgument, print, words } from '../command.ts';
import { addLatticeOption, problemOfOptions, type ProblemOptions } from '../problem-options.ts';
import { finishAnalyses } from '../progress.ts';
import { addReadingOptions, warn } from '../reading-options.ts';
import { addOutOption, saveReport } from '../report-option.ts';
import { reportTableText } from '../text/report-section.ts';

interface ThermoOptions extends Omit<ProblemOptions, 'instance' | 'sequence'> {
  instance?: string[];
  sequence?: string[];
  estimate?: boolean;
  maxSeconds?: number;
  seed?: number;
  out?: string;
}

const EXAMPLES = `
Examples:
  sawfold thermo --instance S1-1
  sawfold thermo --instance S1-5 --max-seconds 120 --out s1-5
  sawfold thermo --sequence HPHPPHHPHPPH,HHPPHHPPHHPP --lattice cubic --out both`;

function chainsOf(
  workbench: Workbench,
  options: ThermoOptions,
): { lattice: ThermoResult['lattice']; sequence: string; name?: string }[] {
  const { instance = [], sequence = [], ...reading } = options;
  const given = [...instance.map((one) => ({ instance: one })), ...sequence.map((one) => ({ sequence: one }))];
  if (given.length === 0) throw badInput('There is no sequence. Give --instance or --sequence.');
  if (given.length > MAX_THERMO_COMPARED) throw badInput(`At most ${MAX_THERMO_COMPARED} sequences share a chart.`);
  return given.flatMap((one) => {
    const { problem, instance: name } = problemOfOptions(workbench, { ...reading, ...one });
    return problem.plan === 'A'
      ? { lattice: problem.lattice, sequence: problem.sequence, ...(name && !options.lattice && { name }) }
      : [];
  });
}

async function thermo(workbench: Workbench, options: ThermoOptions, command: Command): Promise<void> {
  const { estimate, maxSeconds, seed, out } = options;
  const chains = chainsOf(workbench, options);
  if (out !== undefined) prepareReportFolder(out);
  const ids = chains.map((chain) => startAnalysis(workbench, { kind: 'thermo', ...chain, estimate, maxSeconds, seed }));
  await finishAnalyses(workbench, ids);
  const results = thermoResults(workbench.store, ids);
  const json = results.map((result, at) => ({ analysis: ids[at], ...result }));
  print(command, json.length === 1 ? json[0] : json, () =>
    [summaryTable(results), densityTable(results)].map(reportTableText).join('\n\n'),
  );
  warn(
    results.flatMap(({ name, warnings }) =>
      warnings.map((warning) => (results.length > 1 ? `${name}: ${warning}` : warning)),
    ),
  );
  if (results.some(({ warnings }) => warnings.length > 0)) warn(['To give it more time, raise --max-seconds.']);
  if (out !== undefined) await saveReport(thermoReport(results), out);
}

export function addThermoCommand(program: Command): void {
  const command = program
    .command('thermo')
    .description("count or estimate a sequence's density of states, and say how it folds as it cools")
    .option('--instance <ids>', 'bundled or saved instances, with commas between', listOf(words))
    .option('--sequence <sequences>', 'sequences, with commas between', listOf(words))
    .option('--estimate', 'sample even where counting is possible')
    .option('--max-seconds <s>', `CPU seconds for each sequence (default: ${DEFAULT_THERMO_SECONDS})`, numberArgument)
    .option('--seed <n>', 'of the estimate (default: 1)', numberArgument);
  addReadingOptions(addThreadsOption(addOutOption(addLatticeOption(command))))
    .addHelpText('after', EXAMPLES)
    .action((options: ThermoOptions) => inWorkspace(command, (workbench) => thermo(workbench, options, command)));
}
